import fc from 'fast-check';
import { sortedUniq } from '../../src/sort/sortedUniq';
import { firstRows } from '../support/sets';
import { byKey, sortedRows } from '../support/sorting';

describe('sortedUniq', () => {
  it('merges equal Dates, and keeps one of each missing value', () => {
    const sorted = [new Date(1), new Date(1), NaN, NaN, null, undefined, undefined];
    expect(sortedUniq(sorted)).toStrictEqual([new Date(1), NaN, null, undefined]);
  });

  it('keeps the first item of each key', () => {
    fc.assert(
      fc.property(sortedRows('a'), (sorted) => {
        expect(sortedUniq(sorted, byKey)).toEqual(firstRows(sorted));
      }),
    );
  });
});
