import fc from 'fast-check';
import { removeAt } from '../../src/array/removeAt';
import { withIndex } from './model';

describe('removeAt', () => {
  it('refuses an index with no item', () => {
    expect(() => removeAt([1, 2], 2)).toThrow(
      new RangeError('removeAt: index must be a position in a list of 2, got 2'),
    );
    expect(() => removeAt([], -1)).toThrow(RangeError);
  });

  it('leaves out just that item', () => {
    fc.assert(
      fc.property(withIndex(), ([items, index]) => {
        expect(removeAt(items, index)).toEqual(items.filter((item) => item !== items.at(index)));
      }),
    );
  });
});
