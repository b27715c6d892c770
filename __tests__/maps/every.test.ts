import fc from 'fast-check';
import { every } from '../../src/maps/every';
import { trickyMap, anyTest, mapOf } from './support';

describe('maps.every', () => {
  it('stops at the first entry that fails', () => {
    const test = jest.fn((value) => value);
    expect(every(mapOf({ a: 1, b: '', c: 1 }), test)).toBe(false);
    expect(test).toHaveBeenCalledTimes(2);
  });

  it('agrees with Array#every', () => {
    fc.assert(
      fc.property(trickyMap, anyTest, (map, test) => {
        expect(every(map, test)).toBe([...map].every(([key, value]) => test(value, key)));
      }),
    );
  });
});
