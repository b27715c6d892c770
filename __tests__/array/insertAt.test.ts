import fc from 'fast-check';
import { insertAt } from '../../src/array/insertAt';
import { trickyArray } from '../support/arbitraries';
import { withIndex } from './model';

describe('insertAt', () => {
  it('appends at the length, also to no items', () => {
    expect(insertAt([1], 1, 2)).toEqual([1, 2]);
    expect(insertAt([], 0, 1)).toEqual([1]);
  });

  it.each([3, -3, Infinity])('refuses an index of %p into two items', (index) => {
    expect(() => insertAt([1, 2], index, 0)).toThrow(
      new RangeError(`insertAt: index must be a position in a list of 2, got ${index}`),
    );
  });

  it('agrees with Array#toSpliced inside the range', () => {
    fc.assert(
      fc.property(withIndex(), trickyArray, ([items, index], values) => {
        expect(insertAt(items, index, ...values)).toStrictEqual(items.toSpliced(index, 0, ...values));
      }),
    );
  });
});
