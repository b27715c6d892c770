import fc from 'fast-check';
import { sortedInsert } from '../../src/sort/sortedInsert';
import { byKey, sortedRows } from '../support/sorting';

describe('sortedInsert', () => {
  it('inserts an array as one item', () => {
    expect(sortedInsert([[1], [3]], [2, 0])).toEqual([[1], [2, 0], [3]]);
  });

  it('gives what appending and a stable sort give', () => {
    fc.assert(
      fc.property(sortedRows('a'), fc.nat(13), (sorted, key) => {
        expect(sortedInsert(sorted, { key }, byKey)).toEqual([...sorted, { key }].sort(byKey));
      }),
    );
  });
});
