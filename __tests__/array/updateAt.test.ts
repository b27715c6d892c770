import fc from 'fast-check';
import { updateAt } from '../../src/array/updateAt';
import { withIndex } from './model';

describe('updateAt', () => {
  it('does not call back for an index outside the range', () => {
    const fn = jest.fn();
    expect(() => updateAt([1], 1, fn)).toThrow(RangeError);
    expect(fn).not.toHaveBeenCalled();
  });

  it('changes one item, and gives its index from the front', () => {
    fc.assert(
      fc.property(withIndex(), ([items, index]) => {
        const old = items.at(index);
        expect(updateAt(items, index, (...args) => args)).toEqual(
          items.with(index, [old, items.indexOf(old)]),
        );
      }),
    );
  });
});
