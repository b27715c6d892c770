import { fill, KINDS, word } from '../lib/data.js';
import { forAll } from '../lib/suites.js';
import { documents } from '../lib/documents.js';
import { records as mixedRecords } from '../lib/records.js';

/** A copy as parsing gives it, so that every contender meets objects in the same internal form. */
const parsed = (value) => JSON.parse(JSON.stringify(value));

/** For each of the given kinds, an object of `size` properties, and every other one of its keys. */
const records = (...kinds) =>
  Object.fromEntries(
    kinds.map((kind) => [
      kind,
      (size, random) => {
        const { items, test, score } = KINDS[kind](size, random);
        const object = parsed(Object.fromEntries(items.map((item, index) => [word(index), item])));
        return { object, keys: Object.keys(object).filter((_, index) => index % 2 === 0), test, score };
      },
    ]),
  );
const inputs = records('integers', 'strings', 'objects');

/** `size` nested rows to read one value from. */
const nestedRows = (path) => (size) => ({
  path,
  rows: parsed(fill(size, (id) => ({ id, owner: { name: word(id), places: [{ zip: id }, { zip: -id }] } }))),
});

/** `size` orders as an API gives them, under these names of its keys. */
const orders = ([idKey, itemsKey, priceKey]) => ({
  orders: (size) =>
    parsed(
      fill(size, (id) => ({ [idKey]: id, [itemsKey]: fill(2, () => ({ name: word(id), [priceKey]: id })) })),
    ),
});

/** `size` sections of settings, and overrides for some of the values in every other one. */
function settings(size) {
  const section = (id) => [word(id), { id, on: true, limits: { low: 0, high: id }, tags: ['a', 'b'] }];
  const override = (id) => [word(id * 2), { on: false, limits: { high: 1 }, note: word(id) }];
  return parsed({
    a: Object.fromEntries(fill(size, section)),
    b: Object.fromEntries(fill(size / 2, override)),
  });
}

const twins = Object.fromEntries(
  Object.entries(documents).map(([kind, make]) => [
    kind,
    (size, random) => {
      const value = make(size, random);
      return { a: parsed(value), b: parsed(value) };
    },
  ]),
);

const isEqual = (lib, { a, b }) => lib.isEqual(a, b);
const cloneDeep = (lib, { a }) => lib.cloneDeep(a);
const GENERAL = ['sheaves', 'lodash', 'es-toolkit'];
const LODASH_LIKE = ['lodash', 'es-toolkit/compat'];
const ALL = [...GENERAL, 'remeda', 'radashi'];

export default [
  {
    name: 'pick',
    inputs,
    timed: ['integers', 'objects'],
    contenders: forAll(ALL, (lib, { object, keys }) => lib.pick(object, keys)),
  },
  {
    name: 'omit',
    inputs,
    timed: ['integers', 'objects'],
    contenders: forAll(ALL, (lib, { object, keys }) => lib.omit(object, keys)),
  },
  {
    name: 'mapValues',
    inputs,
    timed: ['integers', 'objects'],
    contenders: forAll(ALL, (lib, { object, score }) => lib.mapValues(object, score)),
  },
  {
    name: 'pickBy',
    inputs,
    timed: ['integers', 'objects'],
    contenders: {
      ...forAll([...GENERAL, 'remeda'], (lib, { object, test }) => lib.pickBy(object, test)),
      radashi: (lib, { object, test }) => lib.pick(object, test),
    },
  },
  {
    name: 'invert',
    inputs: records('integers', 'strings'),
    contenders: forAll(ALL, (lib, { object }) => lib.invert(object)),
  },
  {
    name: 'get',
    inputs: { stringPaths: nestedRows('owner.places[1].zip') },
    contenders: forAll(['sheaves', 'lodash', 'es-toolkit/compat', 'radashi'], (lib, { rows, path }) =>
      rows.map((row) => lib.get(row, path)),
    ),
  },
  {
    name: 'get by keys',
    inputs: { arrayPaths: nestedRows(['owner', 'places', 1, 'zip']) },
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit/compat'], (lib, { rows, path }) =>
        rows.map((row) => lib.get(row, path)),
      ),
      remeda: (lib, { rows, path }) => rows.map((row) => lib.prop(row, ...path)),
    },
  },
  {
    name: 'pickPaths',
    row: 'additions',
    inputs: { stringPaths: nestedRows(['id', 'owner.name']) },
    contenders: {
      sheaves: (lib, { rows, path }) => rows.map((row) => lib.pickPaths(row, path)),
      ...forAll(LODASH_LIKE, (lib, { rows, path }) => rows.map((row) => lib.pick(row, path))),
    },
  },
  {
    name: 'omitPaths',
    row: 'additions',
    inputs: { stringPaths: nestedRows(['id', 'owner.name']) },
    contenders: {
      sheaves: (lib, { rows, path }) => rows.map((row) => lib.omitPaths(row, path)),
      ...forAll(LODASH_LIKE, (lib, { rows, path }) => rows.map((row) => lib.omit(row, path))),
    },
  },
  {
    name: 'mergeDeep',
    inputs: { settings },
    // remeda's mergeDeep and radashi's assign share every part that only one side has, where the others copy it.
    // That is another job, so they are left out.
    contenders: {
      sheaves: (lib, { a, b }) => lib.mergeDeep(a, b),
      lodash: (lib, { a, b }) => lib.merge({}, a, b),
      'es-toolkit': (lib, { a, b }) => lib.toMerged(a, b),
    },
  },
  {
    name: 'mergeAll',
    row: 'additions',
    inputs: { settings },
    contenders: {
      sheaves: (lib, { a, b }) => lib.mergeAll([a, b, a]),
      lodash: (lib, { a, b }) => lib.merge({}, a, b, a),
      'es-toolkit': (lib, { a, b }) => lib.merge(lib.merge(lib.merge({}, a), b), a),
    },
  },
  {
    name: 'clone',
    row: 'additions',
    inputs: { records: (size, random) => mixedRecords(size, random) },
    // remeda's clone is a deep one.
    contenders: forAll([...GENERAL, 'radashi'], (lib, rows) => rows.map((row) => lib.clone(row))),
  },
  {
    name: 'camelCaseKeys',
    row: 'additions',
    inputs: orders(['order_id', 'line_items', 'unit_price']),
    contenders: {
      sheaves: (lib, rows) => lib.camelCaseKeys(rows),
      'es-toolkit': (lib, rows) => lib.toCamelCaseKeys(rows),
    },
  },
  {
    name: 'snakeCaseKeys',
    row: 'additions',
    inputs: orders(['orderId', 'lineItems', 'unitPrice']),
    contenders: {
      sheaves: (lib, rows) => lib.snakeCaseKeys(rows),
      'es-toolkit': (lib, rows) => lib.toSnakeCaseKeys(rows),
    },
  },
  {
    name: 'isMatch',
    row: 'additions',
    inputs: Object.fromEntries(
      Object.entries({
        flat: { status: 'paid' },
        nested: { owner: { address: { city: word(7) } }, status: 'paid' },
        arrays: { tags: [word(2), word(0)] },
      }).map(([kind, pattern]) => [kind, (size, random) => ({ rows: mixedRecords(size, random), pattern })]),
    ),
    contenders: forAll(['sheaves', 'lodash', 'es-toolkit/compat'], (lib, { rows, pattern }) =>
      rows.map((row) => lib.isMatch(row, pattern)),
    ),
  },
  { name: 'isEqual', row: () => ['functions', 'deep'], inputs: twins, contenders: forAll(GENERAL, isEqual) },
  {
    name: 'cloneDeep',
    row: () => ['functions', 'deep'],
    inputs: twins,
    contenders: forAll(GENERAL, cloneDeep),
  },
  {
    name: 'isEqual against fast-equals',
    row: 'deepSpecialists',
    inputs: twins,
    contenders: { sheaves: isEqual, 'fast-equals': (lib, { a, b }) => lib.circularDeepEqual(a, b) },
  },
  {
    name: 'cloneDeep against rfdc',
    row: 'deepSpecialists',
    inputs: twins,
    contenders: {
      sheaves: cloneDeep,
      rfdc: {
        prepare: (lib, { a }) => ({ a, clone: lib.default({ circles: true }) }),
        run: (_, { a, clone }) => clone(a),
      },
    },
  },
];
