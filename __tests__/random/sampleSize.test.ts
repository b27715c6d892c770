import fc from 'fast-check';
import { MIN_SPARSE_RATIO } from '../../src/random/fast/sampleSize';
import { sampleSize } from '../../src/random/sampleSize';
import { seededRandom } from '../../src/random/seededRandom';
import { shuffle } from '../../src/random/shuffle';
import { arrangements, bias, evenly } from '../support/frequencies';

describe('sampleSize', () => {
  it.each([5, 2 * MIN_SPARSE_RATIO])('gives every ordered pair of %i items equally often', (length) => {
    const items = [...Array(length).keys()];
    expect(bias((random) => sampleSize(items, 2, random), evenly(arrangements(items, 2)))).toBeLessThan(1);
  });

  it('gives nothing for a count of 0, and everything for Infinity', () => {
    expect(sampleSize([1, 2], 0)).toEqual([]);
    expect(sampleSize([1, 2], Infinity).sort()).toEqual([1, 2]);
  });

  it('gives the start of a shuffle, whether it copies the items or not', () => {
    const length = (count) =>
      fc.oneof(
        fc.nat(8),
        fc.constantFrom(-1, 0).map((by) => count * MIN_SPARSE_RATIO + by),
      );
    const sizes = fc
      .integer({ min: 1, max: 30 })
      .chain((count) => fc.tuple(fc.constant(count), length(count)));
    fc.assert(
      fc.property(sizes, fc.nat(), fc.constantFrom(1, 0.05), ([count, length], seed, reach) => {
        // A source that stays near 0 keeps landing on positions that have been swapped.
        const source =
          (random = seededRandom(seed)) =>
          () =>
            random() * reach;
        const items = [...Array(length).keys()];
        expect(sampleSize(items, count, source())).toEqual(shuffle(items, source()).slice(0, count));
      }),
    );
  });
});
