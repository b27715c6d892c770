// Numbers and strings use each library's default order, and objects one comparator for all, as do the integers
// of the kind `comparator`. js-sdsl runs without its optional index, which is its faster mode.
import { fill, KINDS } from '../lib/data.js';

const byId = (a, b) => a.id - b.id;

const inputs = Object.fromEntries(
  Object.entries(KINDS).map(([kind, make]) => [
    kind,
    (size, random) => {
      const { items, other } = make(size, random);
      const entries = fill(size, (index) => [items[index], index]);
      return { items, other, entries, compare: kind === 'objects' ? byId : undefined };
    },
  ]),
);
const subtract = (a, b) => a - b;
const withComparator = {
  ...inputs,
  comparator: (size, random) => ({ ...inputs.integers(size, random), compare: subtract }),
};
const mapCases = {
  inputs: withComparator,
  row: (kind) => [kind === 'objects' || kind === 'comparator' ? 'sortedMapComparator' : 'sortedMap'],
};
const twoKinds = { inputs, timed: ['integers', 'strings'] };

/** sorted-btree is CommonJS with a `default` of its own. */
const btree = (lib, entries, compare) => new lib.default.default(entries, compare);

/** Each map, filled one entry at a time, as a map in use would have been. */
const filled = {
  sheaves(lib, { items, compare }) {
    const map = new lib.SortedMap(undefined, { compare });
    for (let index = 0; index < items.length; index++) map.set(items[index], index);
    return map;
  },
  'js-sdsl'(lib, { items, compare }) {
    const map = new lib.OrderedMap(undefined, compare);
    for (let index = 0; index < items.length; index++) map.setElement(items[index], index);
    return map;
  },
  'sorted-btree'(lib, { items, compare }) {
    const map = btree(lib, undefined, compare);
    for (let index = 0; index < items.length; index++) map.set(items[index], index);
    return map;
  },
};

/** Each persistent map, filled one version at a time. */
const versioned = {
  sheaves(lib, { items, compare }) {
    let map = new lib.ImmutableSortedMap(undefined, { compare });
    for (let index = 0; index < items.length; index++) map = map.set(items[index], index);
    return map;
  },
  'sorted-btree'(lib, { items, compare }) {
    let map = btree(lib, undefined, compare);
    for (let index = 0; index < items.length; index++) map = map.with(items[index], index, true);
    return map;
  },
};

/** Contenders that work on one map, which `makers` builds beforehand. */
const onMap = (makers, runs) =>
  Object.fromEntries(
    Object.keys(makers).map((label) => [
      label,
      {
        prepare: (lib, input) => ({ ...input, map: makers[label](lib, input) }),
        run: (_, input) => (runs[label] ?? runs.others)(input),
      },
    ]),
  );

const get = {
  others({ map, other }) {
    let sum = 0;
    for (const key of other) sum += map.get(key) ?? 0;
    return sum;
  },
  'js-sdsl'({ map, other }) {
    let sum = 0;
    for (const key of other) sum += map.getElementByKey(key) ?? 0;
    return sum;
  },
};

function sumValues(entries) {
  let sum = 0;
  for (const entry of entries) sum += entry[1];
  return sum;
}
const iterate = {
  others: ({ map }) => sumValues(map),
};

function deleteAll(_, { items }, map) {
  let deleted = 0;
  for (const key of items) if (map.delete(key)) deleted++;
  return deleted;
}

const keysOf = (container) => container.keys?.() ?? container;

/** The peers have no multiset and no map by value, so they get the usual stand-in: a tie-breaker in the key. */
const byValueThenTime = (a, b) => (a.value < b.value ? -1 : a.value > b.value ? 1 : a.time - b.time);

export default [
  { name: 'SortedMap.set', ...mapCases, contenders: filled },
  { name: 'SortedMap.get', ...mapCases, contenders: onMap(filled, get) },
  {
    name: 'SortedMap.delete',
    ...mapCases,
    contenders: {
      sheaves: { setup: filled.sheaves, run: deleteAll },
      'sorted-btree': { setup: filled['sorted-btree'], run: deleteAll },
      'js-sdsl': {
        setup: filled['js-sdsl'],
        run(_, { items }, map) {
          let deleted = 0;
          for (const key of items) if (map.eraseElementByKey(key)) deleted++;
          return deleted;
        },
      },
    },
  },
  {
    name: 'SortedMap.floor',
    row: 'otherContainers',
    ...twoKinds,
    contenders: onMap(filled, {
      sheaves: ({ map, other }) => other.reduce((sum, key) => sum + (map.floor(key)?.[1] ?? 0), 0),
      'sorted-btree': ({ map, other }) =>
        other.reduce((sum, key) => sum + (map.getPairOrNextLower(key)?.[1] ?? 0), 0),
      'js-sdsl': ({ map, other }) =>
        other.reduce((sum, key) => {
          const place = map.reverseLowerBound(key);
          return sum + (place.isAccessible() ? place.pointer[1] : 0);
        }, 0),
    }),
  },
  {
    name: 'SortedSet.add',
    row: 'otherContainers',
    ...twoKinds,
    digest: keysOf,
    contenders: {
      sheaves(lib, { items, compare }) {
        const set = new lib.SortedSet(undefined, { compare });
        for (const item of items) set.add(item);
        return set;
      },
      'js-sdsl'(lib, { items, compare }) {
        const set = new lib.OrderedSet(undefined, compare);
        for (const item of items) set.insert(item);
        return set;
      },
      'sorted-btree'(lib, { items, compare }) {
        const set = btree(lib, undefined, compare);
        for (const item of items) set.set(item, undefined);
        return set;
      },
    },
  },
  {
    name: 'SortedList.add',
    row: 'otherContainers',
    inputs: { integers: inputs.integers, strings: inputs.strings },
    digest: (list) => Array.from(keysOf(list), (item) => item.value ?? item),
    contenders: {
      sheaves(lib, { items }) {
        const list = new lib.SortedList();
        for (const item of items) list.add(item);
        return list;
      },
      'js-sdsl'(lib, { items }) {
        const set = new lib.OrderedSet(undefined, byValueThenTime);
        for (let time = 0; time < items.length; time++) set.insert({ value: items[time], time });
        return set;
      },
      'sorted-btree'(lib, { items }) {
        const set = btree(lib, undefined, byValueThenTime);
        for (let time = 0; time < items.length; time++) set.set({ value: items[time], time }, undefined);
        return set;
      },
    },
  },
  {
    // Keys come back, so about a third of the calls move an entry.
    name: 'ValueSortedMap.set',
    row: 'otherContainers',
    inputs: { integers: inputs.integers, strings: inputs.strings },
    digest: (map) => Array.from(keysOf(map), (row) => row.key ?? row),
    contenders: {
      sheaves(lib, { items, other }) {
        const map = new lib.ValueSortedMap();
        for (let index = 0; index < items.length; index++) map.set(items[index], other[index]);
        return map;
      },
      'js-sdsl'(lib, { items, other }) {
        const rows = new Map();
        const set = new lib.OrderedSet(undefined, byValueThenTime);
        for (let time = 0; time < items.length; time++) {
          const row = { key: items[time], value: other[time], time };
          const old = rows.get(row.key);
          if (old) set.eraseElementByKey(old);
          rows.set(row.key, row);
          set.insert(row);
        }
        return set;
      },
      'sorted-btree'(lib, { items, other }) {
        const rows = new Map();
        const set = btree(lib, undefined, byValueThenTime);
        for (let time = 0; time < items.length; time++) {
          const row = { key: items[time], value: other[time], time };
          const old = rows.get(row.key);
          if (old) set.delete(old);
          rows.set(row.key, row);
          set.set(row, undefined);
        }
        return set;
      },
    },
  },
  { name: 'ImmutableSortedMap.set', row: 'immutableSorted', ...twoKinds, contenders: versioned },
  { name: 'ImmutableSortedMap.get', row: 'immutableSorted', ...twoKinds, contenders: onMap(versioned, get) },
  {
    name: 'ImmutableSortedMap.delete',
    row: 'immutableSorted',
    ...twoKinds,
    contenders: onMap(versioned, {
      sheaves: ({ map, other }) => other.reduce((version, key) => version.delete(key), map),
      'sorted-btree': ({ map, other }) => other.reduce((version, key) => version.without(key), map),
    }),
  },
  {
    name: 'ImmutableSortedMap.iterate',
    row: 'immutableSorted',
    ...twoKinds,
    contenders: onMap(versioned, iterate),
  },
  {
    name: 'ImmutableSortedMap.build',
    row: 'immutableSorted',
    ...twoKinds,
    contenders: {
      sheaves: (lib, { entries, compare }) => new lib.ImmutableSortedMap(entries, { compare }),
      'sorted-btree': (lib, { entries, compare }) => btree(lib, entries, compare),
    },
  },
  {
    name: 'ImmutableSortedSet.add',
    row: 'immutableSorted',
    ...twoKinds,
    digest: keysOf,
    contenders: {
      sheaves: (lib, { items, compare }) =>
        items.reduce((set, item) => set.add(item), new lib.ImmutableSortedSet(undefined, { compare })),
      'sorted-btree': (lib, { items, compare }) =>
        items.reduce((set, item) => set.with(item), btree(lib, undefined, compare)),
    },
  },
];
