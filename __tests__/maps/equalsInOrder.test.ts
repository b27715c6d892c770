import fc from 'fast-check';
import { equalsInOrder } from '../../src/maps/equalsInOrder';
import { trickyValue } from '../support/arbitraries';
import { trickyMap, mapOf, same } from './support';

describe('maps.equalsInOrder', () => {
  it('uses `equal` for the values only', () => {
    expect(equalsInOrder(mapOf({ a: 1 }), mapOf({ a: 2 }), (a, b) => a < b)).toBe(true);
    expect(equalsInOrder(mapOf({ a: 1 }), mapOf({ b: 1 }), () => true)).toBe(false);
  });

  it('holds for a copy, until the order or an entry changes', () => {
    fc.assert(
      fc.property(trickyMap, trickyValue, trickyValue, (map, key, value) => {
        expect(equalsInOrder(map, new Map([...map].reverse()))).toBe(map.size < 2);
        expect(equalsInOrder(map, new Map(map).set(key, value))).toBe(
          map.has(key) && same(map.get(key), value),
        );
      }),
    );
  });
});
