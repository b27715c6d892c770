import fc from 'fast-check';
import { quantile } from '../../src/math/quantile';

describe('quantile', () => {
  it('gives the minimum for 0 and the maximum for 1, beside an infinity too', () => {
    expect([0, 0.5, 0.6, 1].map((p) => quantile([Infinity, 2, 5], p))).toEqual([2, 5, Infinity, Infinity]);
  });

  it('stays on a repeated value, and spans a gap that overflows', () => {
    expect(quantile([0.1, 0.1], 0.3)).toBe(0.1);
    expect(quantile([-(2 ** 1023), 2 ** 1023], 0.75)).toBe(2 ** 1022);
  });

  it('checks p even for no items', () => {
    expect(quantile([], 0.5)).toBeUndefined();
    expect(() => quantile([], '0.5')).toThrow(
      new RangeError('quantile: p must be a number from 0 to 1, got "0.5"'),
    );
  });

  it('interpolates in a sorted copy', () => {
    const lists = fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 1, maxLength: 60, size: 'max' });
    fc.assert(
      fc.property(lists, fc.nat(100), (items, percent) => {
        const sorted = items.toSorted((a, b) => a - b);
        const place = ((items.length - 1) * percent) / 100;
        const expected =
          sorted[Math.floor(place)] * (1 - (place % 1)) + sorted[Math.ceil(place)] * (place % 1);
        expect(quantile(items, percent / 100)).toBeCloseTo(expected, 9);
      }),
    );
  });

  it('takes a position that is whole but for rounding as whole', () => {
    const hundred = [...Array(101).keys()];
    expect(hundred.map((percent) => quantile(hundred, percent / 100))).toEqual(hundred);
    expect(
      quantile(
        hundred.map((n) => (n > 7 ? Infinity : n)),
        0.07,
      ),
    ).toBe(7);
    expect(quantile([0, 2 ** 70], 2 ** -70)).toBe(1);
  });

  it('is NaN with a NaN among the items', () => {
    expect(quantile([1, NaN], 0)).toBeNaN();
  });
});
