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
});
