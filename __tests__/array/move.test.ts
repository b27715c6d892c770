import fc from 'fast-check';
import { move } from '../../src/array/move';
import { withIndex } from './model';

describe('move', () => {
  it('refuses either index outside the range', () => {
    expect(() => move([1, 2], 2, 0)).toThrow(RangeError);
    expect(() => move([1, 2], 0, 2)).toThrow(RangeError);
  });

  it('puts the item at the target, and keeps the others in order', () => {
    fc.assert(
      fc.property(withIndex(2), ([items, from, to]) => {
        const moved = move(items, from, to);
        expect(moved.at(to)).toBe(items.at(from));
        expect(moved.toSpliced(to, 1)).toEqual(items.toSpliced(from, 1));
      }),
    );
  });
});
