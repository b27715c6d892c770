import fc from 'fast-check';
import { join } from '../../src/array/join';
import { trickyArray } from '../support/arbitraries';

describe('join', () => {
  it('keeps code points whole, and takes an empty separator', () => {
    expect(join('a😀')).toBe('a,😀');
    expect(join([1, 2], '')).toBe('12');
  });

  it('writes an iterator as Array#join writes the array', () => {
    fc.assert(
      fc.property(trickyArray, fc.string(), (items, separator) => {
        expect(join(items.values(), separator)).toBe(items.join(separator));
      }),
    );
  });

  it('takes no separator from the index of Array#map, but takes a number on its own', () => {
    expect(
      [
        [1, 2],
        [3, 4],
      ].map(join),
    ).toEqual(['1,2', '3,4']);
    expect(join([1, 2], 0)).toBe('102');
  });
});
