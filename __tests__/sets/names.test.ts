// A property name in place of a key function, here and in the Map and in-place twins.
import * as library from '../../src';

const { maps } = library;
const row = (id, city) => ({ id, address: { city } });
const a = [row(1, 'Oslo'), row(1, 'Bern'), row(2, 'Bern'), row(3, 'Rome')];
const b = [row(2, 'Oslo'), row(4, 'Riga')];

const oneInput = (fn) => (key) => fn([...a], key);
const twoInputs = (fn) => (key) => fn(a, b, key);

it.each([
  ...['dedupeBy', 'duplicatesBy', 'uniqBy', 'uniqByInPlace'].map((name) => [name, oneInput(library[name])]),
  ...['diffBy', 'differenceBy', 'intersectBy', 'intersectionBy', 'unionBy', 'xorBy'].map((name) => [
    name,
    twoInputs(library[name]),
  ]),
  ...['countBy', 'groupBy', 'keyBy'].map((name) => [`maps.${name}`, oneInput(maps[name])]),
  ['maps.rollup', (key) => maps.rollup(a, key, (group, shared) => [shared, group.length])],
  ['maps.mapValues', (key) => maps.mapValues(new Map(a.entries()), key)],
])('%s reads a name or a path as the function would', (_, call) => {
  expect(call('id')).toStrictEqual(call((item) => item.id));
  expect(call('address.city')).toStrictEqual(call((item) => item.address.city));
  expect(call('id')).not.toStrictEqual(call('address.city'));
});
