import fc from 'fast-check';
import { sortedUnion } from '../../src/sort/sortedUnion';
import { countComparisons } from '../support/comparisons';
import { firstRows } from '../support/sets';
import { byKey, sortedRows } from '../support/sorting';

describe('sortedUnion', () => {
  it('drops the repeats of one array when the other is empty', () => {
    expect(sortedUnion([], [1, 1, undefined])).toStrictEqual([1, undefined]);
  });

  it('makes a linear number of comparisons', () => {
    const evens = Array.from({ length: 1000 }, (_, index) => 2 * index);
    const odds = evens.map((n) => n + 1);
    expect(countComparisons((cmp) => sortedUnion(evens, odds, cmp))).toBeLessThan(4000);
  });

  it("keeps one item of each key, the first array's if it has one", () => {
    fc.assert(
      fc.property(sortedRows('a'), sortedRows('b'), (a, b) => {
        expect(sortedUnion(a, b, byKey)).toEqual(firstRows([...a, ...b]).sort(byKey));
      }),
    );
  });
});
