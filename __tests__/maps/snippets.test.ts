// The snippets that are written, or take in a written helper, against the package.
import fc from 'fast-check';
import * as maps from '../../src/maps';
import { snippetOf } from '../support/snippetOf';

const key = fc.constantFrom('a', '__proto__', 0, -0, NaN, undefined, null, 1n);
const value = fc.constantFrom(2, 1, NaN, undefined, null);
const mapOf = (values) => fc.array(fc.tuple(key, values), { maxLength: 6 }).map((pairs) => new Map(pairs));
const map = mapOf(value);
const keys = fc.oneof(
  fc.array(key),
  fc.array(key).map((list) => new Set(list)),
);
const equal = fc.constantFrom(undefined, (a, b) => a < b);
const inOrder = (result) => (result instanceof Map ? [...result] : result);

it.each([
  ...['diff', 'equals', 'intersect'].map((name) => [name, [map, map, equal]]),
  ...['pick', 'omit', 'getMany', 'hasAll', 'hasAny', 'orderKeys'].map((name) => [name, [map, keys]]),
  ['difference', [map, map, map]],
  ['sortByValue', [map]],
  ['sortGroups', [mapOf(fc.array(value))]],
])('%s gives what the package gives', (name, inputs) => {
  const snippet = snippetOf(`maps.${name}`);
  fc.assert(
    fc.property(fc.tuple(...inputs), (args) => {
      expect(inOrder(snippet(...args))).toEqual(inOrder(maps[name](...args)));
    }),
  );
});

it('getOrThrow tells a stored undefined from a missing key', () => {
  const getOrThrow = snippetOf('maps.getOrThrow');
  fc.assert(
    fc.property(map, key, (entries, wanted) => {
      if (entries.has(wanted)) expect(getOrThrow(entries, wanted)).toBe(maps.getOrThrow(entries, wanted));
      else expect(() => getOrThrow(entries, wanted)).toThrow(RangeError);
    }),
  );
});
