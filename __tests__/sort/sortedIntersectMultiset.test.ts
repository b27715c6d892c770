import fc from 'fast-check';
import { sortedIntersectMultiset } from '../../src/sort/sortedIntersectMultiset';
import { countComparisons } from '../support/comparisons';
import { byKey, countKey, sortedRows } from '../support/sorting';

describe('sortedIntersectMultiset', () => {
  it('makes one comparison per pair when all items are equal', () => {
    const sevens = Array(1000).fill(7);
    expect(countComparisons((cmp) => sortedIntersectMultiset(sevens, sevens, cmp))).toBe(1000);
  });

  it('matches missing values one for one', () => {
    expect(sortedIntersectMultiset([NaN, NaN, null], [NaN, undefined])).toEqual([NaN]);
  });

  it('keeps as many of the earliest items of a key as the other array has', () => {
    fc.assert(
      fc.property(sortedRows('a'), sortedRows('b'), (a, b) => {
        const model = a.filter(({ key }, at) => countKey(a.slice(0, at), key) < countKey(b, key));
        expect(sortedIntersectMultiset(a, b, byKey)).toEqual(model);
      }),
    );
  });
});
