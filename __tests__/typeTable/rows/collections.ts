import { gives } from '../row';

export default {
  BiMap: [gives('new BiMap(pairs)', 'BiMap<string, Row>')],
  Deque: [gives('new Deque(rows)', 'Deque<Row>')],
  Heap: [gives('new Heap(rows, { compare: (a, b) => a.id - b.id })', 'Heap<Row>')],
  LinkedList: [gives('new LinkedList(rows)', 'LinkedList<Row>')],
  LruMap: [gives('new LruMap(pairs, { capacity: 2 })', 'LruMap<string, Row>')],
  OrderedMap: [gives('new OrderedMap(pairs)', 'OrderedMap<string, Row>')],
  OrderedSet: [gives('new OrderedSet(rows)', 'OrderedSet<Row>')],
  SortedList: [gives('new SortedList(rows, { compare: (a, b) => a.id - b.id })', 'SortedList<Row>')],
  SortedMap: [gives('new SortedMap(pairs)', 'SortedMap<string, Row>')],
  SortedSet: [gives('new SortedSet(rows, { compare: (a, b) => a.id - b.id })', 'SortedSet<Row>')],
  TtlMap: [gives('new TtlMap(pairs, { ttl: 5 })', 'TtlMap<string, Row>')],
  ValueSortedMap: [gives('new ValueSortedMap(pairs, (a, b) => a.id - b.id)', 'ValueSortedMap<string, Row>')],
};
