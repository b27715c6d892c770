import fc from 'fast-check';
import { binarySearch } from '../../src/sort/binarySearch';
import { countComparisons } from '../support/comparisons';
import { countKey, sortedRows } from '../support/sorting';

describe('binarySearch', () => {
  it('finds missing values, but does not take the end of the array for an undefined', () => {
    expect(binarySearch([1, NaN, null], NaN)).toEqual({ index: 1, found: true });
    expect(binarySearch([1], undefined)).toEqual({ index: 1, found: false });
  });

  it('finds the first of many equal items in O(log n) comparisons', () => {
    expect(countComparisons((cmp) => binarySearch(Array(1023).fill(7), 7, cmp))).toBe(11);
  });

  it('counts the smaller items, and tells whether the value is there', () => {
    fc.assert(
      fc.property(sortedRows('a'), fc.nat(13), (sorted, key) => {
        expect(binarySearch(sorted, key, (row, wanted) => row.key - wanted)).toEqual({
          index: sorted.filter((row) => row.key < key).length,
          found: countKey(sorted, key) > 0,
        });
      }),
    );
  });
});
