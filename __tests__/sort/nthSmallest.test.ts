import fc from 'fast-check';
import { nthSmallest } from '../../src/sort/nthSmallest';
import { adversary, countComparisons, patterns } from '../support/comparisons';
import { byKey, rows } from '../support/sorting';

describe('nthSmallest', () => {
  it('counts missing values, as the last in order', () => {
    expect([0, 1, 2].map((index) => nthSmallest([null, NaN, 5], index))).toEqual([5, NaN, null]);
  });

  it.each(patterns(10_000))('makes a linear number of comparisons on %s input', (_, items) => {
    expect(countComparisons((cmp) => nthSmallest(items, 5000, cmp))).toBeLessThan(7 * items.length);
  });

  it('is not quadratic against an adversary', () => {
    const game = adversary(10_000);
    nthSmallest(game.items, 5000, game.cmp);
    expect(game.calls).toBeLessThan(25 * 10_000);
  });

  it('gives the very item that a stable sort has at the index, or undefined', () => {
    fc.assert(
      fc.property(rows('a'), fc.integer({ min: -30, max: 30 }), (list, index) => {
        expect(nthSmallest(list, index, byKey)).toBe(list.toSorted(byKey).at(index));
      }),
      { numRuns: 300 },
    );
  });
});
