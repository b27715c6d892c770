import fc from 'fast-check';
import { sortedIndex } from '../../src/sort/sortedIndex';
import { byKey, sortedRows } from '../support/sorting';

describe('sortedIndex', () => {
  it('places a number before the missing values', () => {
    expect(sortedIndex([1, NaN, undefined], Infinity)).toBe(1);
  });

  it('counts the smaller items', () => {
    fc.assert(
      fc.property(sortedRows('a'), fc.nat(13), (sorted, key) => {
        expect(sortedIndex(sorted, { key }, byKey)).toBe(sorted.filter((row) => row.key < key).length);
      }),
    );
  });
});
