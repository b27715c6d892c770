import fc from 'fast-check';
import { getOrThrow } from '../../src/maps/getOrThrow';
import { trickyValue } from '../support/arbitraries';
import { trickyMap, mapOf } from './support';

describe('maps.getOrThrow', () => {
  it('returns a stored undefined', () => {
    expect(getOrThrow(mapOf({ a: undefined }), 'a')).toBeUndefined();
  });

  it.each([
    ['1', '"1"'],
    [Symbol('id'), 'Symbol(id)'],
    [Object.create(null), 'a plain object'],
  ])('shows the missing key %p', (key, shown) => {
    expect(() => getOrThrow(new Map([[1, 1]]), key)).toThrow(
      `maps.getOrThrow: key must be in the map, got ${shown}`,
    );
  });

  it('throws exactly when the key is missing', () => {
    fc.assert(
      fc.property(trickyMap, trickyValue, (map, key) => {
        if (map.has(key)) expect(getOrThrow(map, key)).toBe(map.get(key));
        else expect(() => getOrThrow(map, key)).toThrow(RangeError);
      }),
    );
  });
});
