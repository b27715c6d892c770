import fc from 'fast-check';
import { swap } from '../../src/array/swap';
import { withIndex } from './model';

describe('swap', () => {
  it('refuses either index outside the range', () => {
    expect(() => swap([1, 2], -3, 0)).toThrow(RangeError);
    expect(() => swap([1, 2], 0, 2)).toThrow(RangeError);
  });

  it('exchanges two items, and touches no other', () => {
    fc.assert(
      fc.property(withIndex(2), ([items, i, j]) => {
        expect(swap(items, i, j)).toEqual(items.with(i, items.at(j)).with(j, items.at(i)));
      }),
    );
  });
});
