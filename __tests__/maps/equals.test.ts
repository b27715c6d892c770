import fc from 'fast-check';
import { equals } from '../../src/maps/equals';
import { trickyValue } from '../support/arbitraries';
import { trickyMap, mapOf, same } from './support';

describe('maps.equals', () => {
  it('tells a stored undefined from a missing key, and a key from a value', () => {
    expect(equals(mapOf({ a: undefined }), mapOf({ b: undefined }))).toBe(false);
    expect(equals(new Map([[1, 2]]), new Map([[2, 1]]))).toBe(false);
  });

  it('passes the values to `equal` in the order of the maps', () => {
    expect(equals(mapOf({ a: 1 }), mapOf({ a: 2 }), (a, b) => a < b)).toBe(true);
  });

  it('holds in any order, until an edit changes something', () => {
    fc.assert(
      fc.property(trickyMap, trickyValue, trickyValue, (map, key, value) => {
        const other = new Map([...map].reverse());
        expect(equals(map, other)).toBe(true);
        expect(equals(map, other.set(key, value))).toBe(map.has(key) && same(map.get(key), value));
      }),
    );
  });
});
