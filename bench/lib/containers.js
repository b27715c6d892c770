// How each container and its peers are filled when their memory is measured: one integer at a time.

export const ENTRIES = 100_000;
const HOUR = 3_600_000;

const filled = (create, add) => (library, keys) => {
  const container = create(library);
  for (const key of keys) add(container, key);
  return container;
};
const grown = (create, add) => (library, keys) =>
  keys.reduce((version, key) => add(version, key), create(library));

const set = (map, key) => map.set(key, key);
const setElement = (map, key) => map.setElement(key, key);
const add = (container, key) => container.add(key);
const push = (list, key) => list.push(key);
const insert = (container, key) => container.insert(key);
const pushBack = (list, key) => list.pushBack(key);
const ours = (name, fill, how = filled) => how((lib) => new lib[name](), fill);
const btree = (lib) => new lib.default.default();

export const CONTAINERS = {
  OrderedMap: { sheaves: ours('OrderedMap', set), 'js-sdsl': filled((lib) => new lib.HashMap(), setElement) },
  OrderedSet: { sheaves: ours('OrderedSet', add), 'js-sdsl': filled((lib) => new lib.HashSet(), insert) },
  LruMap: {
    sheaves: filled((lib) => new lib.LruMap([], { capacity: ENTRIES }), set),
    mnemonist: filled((lib) => new lib.LRUMap(ENTRIES), set),
    'lru-cache': filled((lib) => new lib.LRUCache({ max: ENTRIES }), set),
  },
  TtlMap: {
    sheaves: filled((lib) => new lib.TtlMap([], { capacity: ENTRIES, ttl: HOUR }), set),
    'lru-cache': filled((lib) => new lib.LRUCache({ max: ENTRIES, ttl: HOUR }), set),
  },
  SortedMap: {
    sheaves: ours('SortedMap', set),
    'js-sdsl': filled((lib) => new lib.OrderedMap(), setElement),
    'sorted-btree': filled(btree, set),
  },
  SortedSet: { sheaves: ours('SortedSet', add), 'js-sdsl': filled((lib) => new lib.OrderedSet(), insert) },
  SortedList: { sheaves: ours('SortedList', add) },
  ValueSortedMap: { sheaves: ours('ValueSortedMap', set) },
  BiMap: { sheaves: ours('BiMap', set), mnemonist: filled((lib) => new lib.BiMap(), set) },
  Deque: {
    sheaves: ours('Deque', push),
    denque: filled((lib) => new lib.default(), push),
    'js-sdsl': filled((lib) => new lib.Deque(), pushBack),
  },
  Heap: {
    sheaves: ours('Heap', push),
    mnemonist: filled((lib) => new lib.Heap(), push),
    'js-sdsl': filled((lib) => new lib.PriorityQueue(), push),
  },
  LinkedList: { sheaves: ours('LinkedList', push), 'js-sdsl': filled((lib) => new lib.LinkList(), pushBack) },
  ImmutableList: { sheaves: ours('ImmutableList', push, grown), immutable: grown((lib) => lib.List(), push) },
  ImmutableMap: { sheaves: ours('ImmutableMap', set, grown), immutable: grown((lib) => lib.Map(), set) },
  ImmutableSet: { sheaves: ours('ImmutableSet', add, grown), immutable: grown((lib) => lib.Set(), add) },
  ImmutableSortedMap: {
    sheaves: ours('ImmutableSortedMap', set, grown),
    'sorted-btree': grown(btree, (tree, key) => tree.with(key, key)),
  },
  ImmutableSortedSet: {
    sheaves: ours('ImmutableSortedSet', add, grown),
    'sorted-btree': grown(btree, (tree, key) => tree.with(key)),
  },
};
