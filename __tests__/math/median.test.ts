import fc from 'fast-check';
import { median } from '../../src/math/median';
import { NOT_NUMBERS, expectOnBoth } from './support';

describe('median', () => {
  it.each([
    [[], undefined],
    [[1, NaN, 3], NaN],
    [[Infinity, 1, Infinity, Infinity], Infinity],
    [[-Infinity, 1], -Infinity],
    [[Number.MAX_VALUE, Number.MAX_VALUE], Number.MAX_VALUE],
    [[-1e308, 1e308], 0],
    [[Number.MIN_VALUE, Number.MIN_VALUE], Number.MIN_VALUE],
  ])('of %p is %p', (items, expected) => {
    expect(median(items)).toBe(expected);
  });

  it.each(NOT_NUMBERS)('refuses the item %p, even after NaN', (item) => {
    expect(() => median([NaN, item])).toThrow(/^median: the value at index 1 must be a number, got /);
  });

  it('agrees with the middle of a sorted copy', () => {
    const tenths = fc.integer({ min: -300, max: 300 }).map((n) => n / 10);
    fc.assert(
      fc.property(fc.array(tenths, { minLength: 1, maxLength: 100, size: 'max' }), (items) => {
        const sorted = items.toSorted((a, b) => a - b);
        expectOnBoth(items, median, (sorted[(items.length - 1) >> 1] + sorted[items.length >> 1]) / 2);
      }),
    );
  });
});
