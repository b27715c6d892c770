import fc from 'fast-check';
import { standardDeviation } from '../../src/math/standardDeviation';
import { exactSquares, clustered } from './support';

describe('standardDeviation', () => {
  it('is undefined, 0 or NaN where the variance is', () => {
    expect([[], [5], [5, NaN]].map((items) => standardDeviation(items))).toEqual([undefined, 0, NaN]);
    expect(standardDeviation([5], { sample: true })).toBeUndefined();
  });

  it('is the root of the exact variance', () => {
    fc.assert(
      fc.property(clustered, fc.boolean(), (items, sample) => {
        const expected = Math.sqrt(exactSquares(items) / (items.length - Number(sample)));
        expect(standardDeviation(items, { sample })).toBeCloseTo(expected, 10);
      }),
    );
  });
});
