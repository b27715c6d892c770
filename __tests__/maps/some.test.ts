import fc from 'fast-check';
import { some } from '../../src/maps/some';
import { trickyMap, anyTest, mapOf } from './support';

describe('maps.some', () => {
  it('stops at the first entry that passes', () => {
    const test = jest.fn((value) => value);
    expect(some(mapOf({ a: 0, b: 'yes', c: 1 }), test)).toBe(true);
    expect(test).toHaveBeenCalledTimes(2);
  });

  it('agrees with Array#some', () => {
    fc.assert(
      fc.property(trickyMap, anyTest, (map, test) => {
        expect(some(map, test)).toBe([...map].some(([key, value]) => test(value, key)));
      }),
    );
  });
});
