import fc from 'fast-check';
import { getOrCreate } from '../../src/in-place/getOrCreate';
import { trickyValue } from '../support/arbitraries';

describe('getOrCreate', () => {
  it('works on a WeakMap, and passes the key to create', () => {
    const key = {};
    const cache = new WeakMap();
    expect(getOrCreate(cache, key, (given) => [given])[0]).toBe(key);
    expect(cache.has(key)).toBe(true);
  });

  it('stores nothing when create throws', () => {
    const map = new Map();
    expect(() => getOrCreate(map, 'a', JSON.parse)).toThrow();
    expect(map.size).toBe(0);
  });

  it('refuses a Set', () => {
    expect(() => getOrCreate(new Set(), 1, () => 1)).toThrow(
      new TypeError('getOrCreate: map must be a Map or a WeakMap, got an instance of Set'),
    );
  });

  it('keeps the first value made for each key, even an undefined one', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(trickyValue, trickyValue)), (pairs) => {
        const map = new Map();
        for (const [key, value] of pairs) {
          const [, first] = pairs.find(([other]) => [other].includes(key));
          expect(getOrCreate(map, key, () => value)).toBe(first);
        }
        expect([...map.keys()]).toEqual([...new Map(pairs).keys()]);
      }),
    );
  });

  it('gives the new value as the map hands it out, so that a reactive map sees changes to it', () => {
    const wrapping = new (class extends Map {
      set(key, value) {
        return super.set(key, { wrapped: value });
      }
    })();
    expect(getOrCreate(wrapping, 'a', () => 1)).toBe(wrapping.get('a'));
  });

  it('gives the new value even when the map has no room for it', () => {
    const full = { has: () => false, get: () => undefined, set: () => false };
    expect(getOrCreate(full, 'a', () => 1)).toBe(1);
  });
});
