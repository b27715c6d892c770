import fc from 'fast-check';
import { rangeInclusive } from '../../src/array/rangeInclusive';
import { integerRange } from './model';

describe('rangeInclusive', () => {
  it('gives one number when the ends meet, and none when the step leads away', () => {
    expect(rangeInclusive(2, 2, -1)).toEqual([2]);
    expect(rangeInclusive(3, 2)).toEqual([]);
  });

  it('needs an end', () => {
    expect(() => rangeInclusive(3)).toThrow(
      new RangeError('rangeInclusive: end must be a number, got undefined'),
    );
  });

  it('agrees with a loop on integers, and ends on the same decimal when they are scaled', () => {
    fc.assert(
      fc.property(integerRange, fc.constantFrom(10, 100, 1e9), ([start, end, step], scale) => {
        const expected = [];
        for (let n = start; step > 0 ? n <= end : n >= end; n += step) expected.push(n);
        expect(rangeInclusive(start, end, step)).toEqual(expected);

        const decimals = rangeInclusive(start / scale, end / scale, step / scale);
        expect(decimals).toHaveLength(expected.length);
        expect(decimals.at(-1) === end / scale).toBe(expected.at(-1) === end);
      }),
      { numRuns: 1000 },
    );
  });
});
