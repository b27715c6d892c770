import { fill, floats, integers, KINDS, strings } from '../lib/data.js';
import { forAll } from '../lib/suites.js';

// js-sdsl's hash containers add a property to an object key for each container that it enters, so timing them
// again and again on the same objects would be unfair to them.
const PRIMITIVES = { integers, floats, strings };

const withEach = (target, items, step) => {
  for (let index = 0; index < items.length; index++) step(target, items[index], index);
  return target;
};
const sumOver = (target, items, read) => {
  let sum = 0;
  for (let index = 0; index < items.length; index++) sum += read(target, items[index], index);
  return sum;
};

/** A suite in which each library does the same `work`, through its own table of operations. */
function suite(name, libraries, { prepare, setup, run, ...rest }) {
  const contenders = Object.entries(libraries).map(([label, ops]) => [
    label,
    {
      prepare: prepare && ((lib, input) => ({ ...input, container: prepare(ops, lib, input) })),
      setup: setup && ((lib, input) => setup(ops, lib, input)),
      run: (lib, input, fresh) => run(ops, lib, input, fresh),
    },
  ]);
  return { name, row: 'otherContainers', contenders: Object.fromEntries(contenders), ...rest };
}

const LIKE_MAP = {
  set: (map, key, value) => map.set(key, value),
  get: (map, key) => map.get(key) ?? -1,
  size: (map) => map.size,
};
const filled = (ops, lib, input) => withEach(ops.create(lib, input), input.items, ops.set);
const SETS = { run: (ops, lib, input) => ops.size(filled(ops, lib, input)) };
const GETS = { prepare: filled, run: (ops, _, { container, other }) => sumOver(container, other, ops.get) };

const orderedMaps = {
  sheaves: { ...LIKE_MAP, create: (lib) => new lib.OrderedMap(), delete: (map, key) => +map.delete(key) },
  'js-sdsl': {
    create: (lib) => new lib.HashMap(),
    set: (map, key, value) => map.setElement(key, value),
    get: (map, key) => map.getElementByKey(key) ?? -1,
    delete: (map, key) => +map.eraseElementByKey(key),
    size: (map) => map.size(),
  },
};

const orderedSets = {
  sheaves: { ...LIKE_MAP, create: (lib) => new lib.OrderedSet(), set: (set, value) => set.add(value) },
  'js-sdsl': {
    create: (lib) => new lib.HashSet(),
    set: (set, value) => set.insert(value),
    size: (set) => set.size(),
  },
};

// Room for two thirds of the distinct keys, or so: there are hits, misses and evictions.
const room = ({ size }) => Math.ceil(size * 0.4);
const caches = {
  sheaves: { ...LIKE_MAP, create: (lib, input) => new lib.LruMap([], { capacity: room(input) }) },
  mnemonist: { ...LIKE_MAP, create: (lib, input) => new lib.LRUMap(room(input)) },
  'lru-cache': { ...LIKE_MAP, create: (lib, input) => new lib.LRUCache({ max: room(input) }) },
};

const weightOf = (value) => 1 + (value % 7);
const weightedCaches = {
  sheaves: {
    ...LIKE_MAP,
    create: (lib, input) => new lib.LruMap([], { capacity: 4 * room(input), weigh: weightOf }),
  },
  'lru-cache': {
    ...LIKE_MAP,
    create: (lib, input) => new lib.LRUCache({ maxSize: 4 * room(input), sizeCalculation: weightOf }),
  },
};

const HOUR = 3_600_000;
const timedLruCache = (options) => ({
  ...LIKE_MAP,
  create: (lib, input) => new lib.LRUCache({ max: room(input), ttl: HOUR, ...options }),
});
const ttlMap = {
  ...LIKE_MAP,
  create: (lib, input) => new lib.TtlMap([], { capacity: room(input), ttl: HOUR }),
};
// With `ttlResolution: 0`, lru-cache reads the clock on every set and hit, as TtlMap does. By default it keeps the time until
// a timer fires, so it serves expired entries during synchronous work. `get` is timed against that too.
const timedCaches = { sheaves: ttlMap, 'lru-cache': timedLruCache({ ttlResolution: 0 }) };
const againstKeptTime = { sheaves: ttlMap, 'lru-cache': timedLruCache({}) };

const cacheSuites = (name, libraries, row) => [
  suite(`${name}.set`, libraries, { ...SETS, row }),
  suite(`${name}.setWhenFull`, libraries, {
    row,
    prepare: filled,
    run: (ops, _, { container, other }) => ops.size(withEach(container, other, ops.set)),
  }),
  suite(`${name}.get`, libraries, { ...GETS, row }),
];

const biMaps = forAll(['sheaves', 'mnemonist'], { ...LIKE_MAP, create: (lib) => new lib.BiMap() });

const LIKE_ARRAY = {
  push: (list, value) => list.push(value),
  shift: (list) => list.shift(),
  pop: (list) => list.pop(),
};
const LIKE_SDSL = {
  push: (list, value) => list.pushBack(value),
  shift: (list) => list.popFront(),
  pop: (list) => list.popBack(),
};
const deques = {
  sheaves: { ...LIKE_ARRAY, create: (lib) => new lib.Deque(), at: (deque, index) => deque.at(index) },
  denque: { ...LIKE_ARRAY, create: (lib) => new lib.default(), at: (deque, index) => deque.peekAt(index) },
  'js-sdsl': {
    ...LIKE_SDSL,
    create: (lib) => new lib.Deque(),
    at: (deque, index) => deque.getElementByPos(index),
  },
};
// mnemonist's list is singly linked, so it cannot pop or remove at a node.
const linkedLists = {
  sheaves: { ...LIKE_ARRAY, create: (lib) => new lib.LinkedList() },
  'js-sdsl': { ...LIKE_SDSL, create: (lib) => new lib.LinkList() },
};

const pushed = (ops, lib, input) => withEach(ops.create(lib, input), input.items, ops.push);
const fillAndDrain = (take) => ({
  run(ops, lib, input) {
    const [list, remove, { items }] = [pushed(ops, lib, input), ops[take], input];
    let same = 0;
    for (let index = 0; index < items.length; index++) if (remove(list) === items[index]) same++;
    return same;
  },
});

const cycle = (take) => ({
  prepare: pushed,
  run(ops, _, { container, items }) {
    const remove = ops[take];
    let same = 0;
    for (let index = 0; index < items.length; index++) {
      if (remove(container) === items[index]) same++;
      ops.push(container, items[index]);
    }
    return same;
  },
});

const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const byPrice = (a, b) => a.price - b.price;
const orderOf = ({ items }) => (typeof items[0] === 'object' ? byPrice : ascending);
const heaps = {
  sheaves: {
    ...LIKE_ARRAY,
    create: (lib, input, items) => new lib.Heap(items, { compare: orderOf(input) }),
  },
  mnemonist: {
    ...LIKE_ARRAY,
    create: (lib, input, items) =>
      items ? lib.Heap.from(items, orderOf(input)) : new lib.Heap(orderOf(input)),
  },
  'js-sdsl': { ...LIKE_ARRAY, create: (lib, input, items) => new lib.PriorityQueue(items, orderOf(input)) },
};

/** The same work on two of our own containers, one of which has had a loop left after its first step. */
function afterDroppedIterator(name, ops, work) {
  const prepare = (ops, lib, input) => {
    const container = work.prepare(ops, lib, input);
    if (ops.dropsIterator) container.values().next();
    return container;
  };
  const libraries = { sheaves: { ...ops, dropsIterator: true }, 'sheaves untouched': ops };
  const options = { ...work, prepare, timed: ['integers'], row: 'droppedIterator' };
  return suite(`${name}.afterDroppedIterator`, libraries, options);
}

/** Takes each key out and puts it back, which is what a paused loop would have to be told of. */
const REINSERTS = {
  inputs: PRIMITIVES,
  prepare: filled,
  run(ops, _, { container, items }) {
    for (let index = 0; index < items.length; index++) {
      container.delete(items[index]);
      ops.set(container, items[index], index);
    }
    return container.size;
  },
};
const ourMap = (name) => ({ ...LIKE_MAP, create: (lib) => new lib[name]() });
const ourSet = (name) => ({ ...ourMap(name), set: (set, value) => set.add(value) });

const withPositions = Object.fromEntries(
  Object.entries(KINDS).map(([kind, make]) => [
    kind,
    (size, random) => ({ ...make(size, random), positions: fill(size, () => Math.floor(random() * size)) }),
  ]),
);

const dequeRow = (_, size) => (size < 100_000 ? 'deque' : 'largeDeque');

export default [
  suite('OrderedMap.set', orderedMaps, { ...SETS, inputs: PRIMITIVES }),
  suite('OrderedMap.get', orderedMaps, { ...GETS, inputs: PRIMITIVES }),
  suite('OrderedMap.delete', orderedMaps, {
    inputs: PRIMITIVES,
    setup: filled,
    run: (ops, _, { items }, map) => sumOver(map, items, ops.delete),
  }),
  suite('OrderedMap.entries', orderedMaps, {
    inputs: PRIMITIVES,
    timed: ['strings'],
    prepare: filled,
    run(ops, _, { container }) {
      let sum = 0;
      for (const entry of container) sum += entry[1];
      return sum;
    },
  }),
  suite('OrderedSet.add', orderedSets, { ...SETS, inputs: PRIMITIVES }),

  ...cacheSuites('LruMap', caches, 'lru'),
  ...cacheSuites('LruMap.weighted', weightedCaches, 'weightedLru'),
  ...cacheSuites('TtlMap', timedCaches, 'ttl'),
  // Only a hit needs the clock. Here every key is found.
  suite('TtlMap.getHit', timedCaches, {
    prepare: filled,
    run: (ops, _, { container, items, size }) => sumOver(container, items.slice(-room({ size })), ops.get),
    timed: ['strings'],
  }),
  suite('TtlMap.getAgainstKeptTime', againstKeptTime, {
    ...GETS,
    timed: ['strings'],
  }),

  suite('BiMap.set', biMaps, SETS),
  suite('BiMap.get', biMaps, GETS),

  suite('Deque.shift', deques, { ...fillAndDrain('shift'), row: dequeRow }),
  suite('Deque.pop', deques, { ...fillAndDrain('pop'), row: dequeRow }),
  suite('Deque.cycle', deques, cycle('shift')),
  suite('Deque.at', deques, {
    inputs: withPositions,
    prepare: pushed,
    run(ops, _, { container, positions, items }) {
      let same = 0;
      for (let index = 0; index < items.length; index++) {
        if (ops.at(container, positions[index]) === items[index]) same++;
      }
      return same;
    },
  }),

  suite('Heap.pop', heaps, fillAndDrain('pop')),
  suite('Heap.build', heaps, { run: (ops, lib, input) => ops.pop(ops.create(lib, input, input.items)) }),

  suite('LinkedList.shift', linkedLists, { ...fillAndDrain('shift'), row: 'linkedList' }),

  afterDroppedIterator('LruMap', caches.sheaves, GETS),
  afterDroppedIterator('Deque', deques.sheaves, cycle('shift')),
  afterDroppedIterator('Heap', heaps.sheaves, cycle('pop')),
  afterDroppedIterator('LinkedList', linkedLists.sheaves, cycle('shift')),
  afterDroppedIterator('TtlMap', ttlMap, GETS),
  ...['OrderedMap', 'BiMap', 'SortedMap', 'ValueSortedMap'].map((name) =>
    afterDroppedIterator(name, ourMap(name), REINSERTS),
  ),
  ...['OrderedSet', 'SortedSet', 'SortedList'].map((name) =>
    afterDroppedIterator(name, ourSet(name), REINSERTS),
  ),
];
