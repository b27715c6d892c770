import fc from 'fast-check';
import { mergeSorted } from '../../src/sort/mergeSorted';
import { byKey, sortedRows } from '../support/sorting';

describe('mergeSorted', () => {
  it('gives nothing for no arrays, and refuses a flat list', () => {
    expect(mergeSorted([])).toEqual([]);
    expect(() => mergeSorted([1, 2])).toThrow(
      new TypeError('mergeSorted: each input must be an array, got 1'),
    );
  });

  it('gives what a stable sort of the arrays laid end to end gives', () => {
    fc.assert(
      fc.property(fc.tuple(sortedRows('a'), sortedRows('b'), sortedRows('c')), (arrays) => {
        expect(mergeSorted(arrays, byKey)).toEqual(arrays.flat().sort(byKey));
      }),
    );
  });
});
