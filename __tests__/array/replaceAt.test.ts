import fc from 'fast-check';
import { replaceAt } from '../../src/array/replaceAt';
import { trickyValue } from '../support/arbitraries';
import { withIndex } from './model';

describe('replaceAt', () => {
  it.each([2, -3])('does not grow two items for an index of %p', (index) => {
    expect(() => replaceAt([1, 2], index, 0)).toThrow(RangeError);
  });

  it('agrees with Array#with', () => {
    fc.assert(
      fc.property(withIndex(), trickyValue, ([items, index], value) => {
        expect(replaceAt(items, index, value)).toStrictEqual(items.with(index, value));
      }),
    );
  });
});
