import fc from 'fast-check';
import { sortedDifference } from '../../src/sort/sortedDifference';
import { countComparisons, patterns } from '../support/comparisons';
import { byKey, countKey, sortedRows } from '../support/sorting';

describe('sortedDifference', () => {
  it.each(patterns(1000))('makes a linear number of comparisons on the values of %s input', (_, items) => {
    const sorted = items.toSorted((a, b) => a - b);
    expect(countComparisons((cmp) => sortedDifference(sorted, sorted, cmp))).toBeLessThanOrEqual(2000);
  });

  it('matches by order, so equal Dates are the same', () => {
    expect(sortedDifference([new Date(1), new Date(2)], [new Date(1)])).toEqual([new Date(2)]);
  });

  it('keeps every item whose key the other array lacks', () => {
    fc.assert(
      fc.property(sortedRows('a'), sortedRows('b'), (a, b) => {
        expect(sortedDifference(a, b, byKey)).toEqual(a.filter(({ key }) => countKey(b, key) === 0));
      }),
    );
  });
});
