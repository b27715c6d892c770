// The persistent list, map and set against the immutable package. Each call goes through all the items.
import { fill, KINDS } from '../lib/data.js';

const inputs = Object.fromEntries(
  Object.entries(KINDS).map(([kind, make]) => [
    kind,
    (size, random) => {
      const input = make(size, random);
      const entries = input.items.map((key, index) => [key, index]);
      return { ...input, entries, indices: fill(size, () => Math.floor(random() * size)) };
    },
  ]),
);

const CREATE = {
  List: { sheaves: (lib, items) => new lib.ImmutableList(items), immutable: (lib, items) => lib.List(items) },
  Map: { sheaves: (lib, items) => new lib.ImmutableMap(items), immutable: (lib, items) => lib.Map(items) },
  Set: { sheaves: (lib, items) => new lib.ImmutableSet(items), immutable: (lib, items) => lib.Set(items) },
};

/** The two libraries loop over a hashed container in different orders. */
const inAnyOrder = (result) =>
  typeof result === 'number' ? result : Array.from(result, (item) => JSON.stringify(item)).sort();

/** Beside the data, `run` gets an `empty` container, a `full` one and `create`. `theirs` is for where the names differ. */
function suite(type, operation, run, theirs = run) {
  const contender = (label, run) => ({
    prepare(lib, input) {
      const create = (items) => CREATE[type][label](lib, items);
      return {
        ...input,
        create,
        empty: create(),
        full: create(type === 'Map' ? input.entries : input.items),
      };
    },
    run: (_, input) => run(input),
  });
  return {
    name: `Immutable${type}.${operation}`,
    row: 'immutable',
    inputs,
    // A list never looks at its items.
    ...(type === 'List' ? { timed: ['integers', 'objects'] } : { digest: inAnyOrder }),
    contenders: { sheaves: contender('sheaves', run), immutable: contender('immutable', theirs) },
  };
}

function deleteEach({ full, other }) {
  for (const key of other) full = full.delete(key);
  return full;
}

function scoreItems({ full, score }) {
  let total = 0;
  for (const item of full) total += score(item) | 0;
  return total;
}

export default [
  suite(
    'List',
    'at',
    ({ full, indices, items: [first] }) => {
      let matches = 0;
      for (const index of indices) if (full.at(index) === first) matches++;
      return matches;
    },
    ({ full, indices, items: [first] }) => {
      let matches = 0;
      for (const index of indices) if (full.get(index) === first) matches++;
      return matches;
    },
  ),
  suite('List', 'set', ({ full, indices, other }) => {
    for (let step = 0; step < indices.length; step++) full = full.set(indices[step], other[step]);
    return full;
  }),
  suite('List', 'push', ({ empty: list, items }) => {
    for (const item of items) list = list.push(item);
    return list;
  }),
  suite('List', 'pop', ({ full }) => {
    while (full.size > 1) full = full.pop();
    return full;
  }),
  suite('List', 'iterate', scoreItems),
  suite('List', 'from', ({ create, items }) => create(items)),
  suite(
    'List',
    'builder',
    ({ empty, items }) => {
      const builder = empty.toBuilder();
      for (const item of items) builder.push(item);
      return builder.build();
    },
    ({ empty, items }) => {
      const builder = empty.asMutable();
      for (const item of items) builder.push(item);
      return builder.asImmutable();
    },
  ),

  suite('Map', 'get', ({ full, other }) => {
    let total = 0;
    for (const key of other) total += full.get(key) ?? 0;
    return total;
  }),
  suite('Map', 'set', ({ empty: map, items }) => {
    for (let index = 0; index < items.length; index++) map = map.set(items[index], index);
    return map;
  }),
  suite('Map', 'delete', deleteEach),
  suite('Map', 'iterate', ({ full }) => {
    let total = 0;
    for (const entry of full) total += entry[1];
    return total;
  }),
  suite('Map', 'from', ({ create, entries }) => create(entries)),

  suite('Set', 'has', ({ full, other }) => {
    let found = 0;
    for (const item of other) if (full.has(item)) found++;
    return found;
  }),
  suite('Set', 'add', ({ empty: set, items }) => {
    for (const item of items) set = set.add(item);
    return set;
  }),
  suite('Set', 'delete', deleteEach),
  suite('Set', 'iterate', scoreItems),
  suite('Set', 'from', ({ create, items }) => create(items)),
];
