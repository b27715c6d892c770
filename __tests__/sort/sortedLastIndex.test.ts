import fc from 'fast-check';
import { sortedLastIndex } from '../../src/sort/sortedLastIndex';
import { byKey, sortedRows } from '../support/sorting';

describe('sortedLastIndex', () => {
  it('goes past ties of another type or sign', () => {
    expect(sortedLastIndex([0, 0n, 1], -0)).toBe(2);
  });

  it('counts the items that are not greater', () => {
    fc.assert(
      fc.property(sortedRows('a'), fc.nat(13), (sorted, key) => {
        expect(sortedLastIndex(sorted, { key }, byKey)).toBe(sorted.filter((row) => row.key <= key).length);
      }),
    );
  });
});
