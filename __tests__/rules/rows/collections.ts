import { callback, count, items } from '../parameters';

const entries = () => items({ shape: (value, index) => [value, index] });
const order = () => ({ compare: callback((a, b) => (a < b ? -1 : a > b ? 1 : 0)) });

export default {
  BiMap: [entries()],
  Deque: [items()],
  Heap: [items(), order()],
  LinkedList: [items()],
  LruMap: [entries(), { capacity: count(3), onEvict: callback(() => {}) }],
  OrderedMap: [entries()],
  OrderedSet: [items()],
  SortedList: [items(), order()],
  SortedMap: [entries(), order()],
  SortedSet: [items(), order()],
  ValueSortedMap: [entries(), order()],
};
