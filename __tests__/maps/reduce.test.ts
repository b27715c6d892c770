import fc from 'fast-check';
import { reduce } from '../../src/maps/reduce';
import { trickyMap, mapOf } from './support';

describe('maps.reduce', () => {
  it('starts from an initial value of undefined', () => {
    expect(reduce(mapOf({ a: 1 }), (...args) => args, undefined)).toStrictEqual([undefined, 1, 'a']);
  });

  it('visits the entries in order', () => {
    fc.assert(
      fc.property(trickyMap, (map) => {
        expect(reduce(map, (seen, value, key) => [...seen, [key, value]], [])).toStrictEqual([...map]);
      }),
    );
  });

  it('starts from the first value when it has no initial one', () => {
    expect(reduce(mapOf({ a: 1, b: 2 }), (sum, value) => sum + value)).toBe(3);
    expect(reduce(mapOf({ a: 1, b: 2 }), (...args) => args)).toEqual([1, 2, 'b']);
  });

  it('needs an initial value for an empty map', () => {
    expect(reduce(new Map(), Math.max, undefined)).toBeUndefined();
    expect(() => reduce(new Map(), Math.max)).toThrow('maps.reduce: an empty map needs an initial value');
  });
});
