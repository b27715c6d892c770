import { callback, count, duration, items } from '../parameters';

const entries = () => items({ shape: (value, index) => [value, index] });
const listener = () => callback(() => {});
const order = () => ({ compare: callback((a, b) => (a < b ? -1 : a > b ? 1 : 0)) });

export default {
  BiMap: [entries()],
  Deque: {
    args: [items(), { capacity: count(3) }],
    refuses: [
      [[[], 2], /capacity/],
      [[[], { maxlen: 2 }], /capacity/],
    ],
  },
  Heap: [items(), order()],
  LinkedList: [items()],
  LruMap: {
    args: [
      entries(),
      { capacity: count(3), weigh: callback(() => 1), onEvict: listener(), onRemove: listener() },
    ],
    refuses: [
      [[[], 2], /capacity/],
      [[[], { max: 2 }], /capacity/],
      [[[], { maxSize: 2 }], /capacity/],
      [[{ max: 2 }], /capacity/],
    ],
  },
  OrderedMap: [entries()],
  OrderedSet: [items()],
  SortedList: [items(), order()],
  SortedMap: [entries(), order()],
  SortedSet: [items(), order()],
  TtlMap: {
    args: [
      entries(),
      { ttl: duration(1000), capacity: count(3), now: callback(() => 0), onRemove: listener() },
    ],
    refuses: [
      [[], /ttl/],
      [[[], 1000], /ttl/],
      [[{ ttl: 1000 }], /entries, { ttl/],
      [[[], { maxAge: 1000 }], /ttl/],
      [[[], { ttl: 0 }], /Infinity/],
      [[[], { ttl: 1, max: 2 }], /capacity/],
      [[[], { ttl: 1, weigh: () => 1 }], /LruMap/],
      [[[], { ttl: 1, onEvict() {} }], /onRemove/],
    ],
  },
  ValueSortedMap: [entries(), order()],
};
