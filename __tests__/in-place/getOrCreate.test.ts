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
      new TypeError('getOrCreate: [object Set] is not a map'),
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
});
