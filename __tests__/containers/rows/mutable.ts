export default {
  BiMap: { kind: 'map', ordered: false },
  Deque: { kind: 'list' },
  Heap: { kind: 'list', remove: (heap) => heap.pop(), options: { compare: (a, b) => b - a } },
  LinkedList: { kind: 'list' },
  LruMap: { kind: 'map', options: { capacity: 3 } },
  OrderedMap: { kind: 'map' },
  OrderedSet: { kind: 'set' },
  TtlMap: { kind: 'map', required: { ttl: 3_600_000 }, options: { capacity: 3 } },
};
