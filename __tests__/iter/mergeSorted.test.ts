import fc from 'fast-check';
import { mergeSorted } from '../../src/iter/mergeSorted';
import { mergeSorted as eager } from '../../src/sort/mergeSorted';
import { naturals } from '../support/track';
import { expectLazyTwinOfMany, firstOf } from './laziness';

describe('iter.mergeSorted', () => {
  it('merges endless inputs', () => {
    expect(firstOf(mergeSorted([naturals(), [0.5], naturals()]), 5)).toEqual([0, 0, 0.5, 1, 1]);
  });

  it('refuses a list that is not iterable', () => {
    expect(() => mergeSorted(null)).toThrow(
      new TypeError('iter.mergeSorted: iterables must be iterable, got null'),
    );
  });

  it('is the lazy twin of mergeSorted, ties included, one item ahead in each input', () => {
    const byRank = (a, b) => a.rank - b.rank;
    fc.assert(
      fc.property(fc.array(fc.array(fc.nat(5), { maxLength: 5 }), { maxLength: 4 }), (lists) => {
        const inputs = lists.map((ranks, input) =>
          ranks.map((rank, index) => ({ rank, input, index })).sort(byRank),
        );
        expectLazyTwinOfMany(
          (...all) => mergeSorted(all, byRank),
          (...all) => eager(all, byRank),
          inputs,
          1,
        );
      }),
    );
  });

  it('takes no comparator from the index of Array#map', () => {
    expect([...[[[1, 3], [2]]].map(mergeSorted)[0]]).toEqual([1, 2, 3]);
  });
});
