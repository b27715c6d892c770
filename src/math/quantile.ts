import { describeValue } from '../internal/errors/describeValue';
import { selectQuantile } from './internal/selectQuantile';

/**
 * Gives the value below which a given fraction of the numbers lies.
 *
 * It is the value at position `(n - 1) * p` in ascending order, interpolated linearly between two neighbours, as
 * R, NumPy and a spreadsheet's `PERCENTILE` do by default. One `NaN` makes the result `NaN`. Expected O(n), and
 * O(n log n) at worst.
 *
 * @param items - The numbers, in any order.
 * @param p - From 0, the minimum, to 1, the maximum. The 95th percentile is 0.95.
 * @returns The quantile, or `undefined` for no items.
 * @throws A `TypeError` for an item that is not a number, and a `RangeError` for a `p` outside 0 to 1.
 * @example
 * quantile([40, 10, 30, 20], 0.25); // => 17.5
 * quantile([40, 10, 30, 20], 95); // => throws RangeError
 */
export function quantile(items: Iterable<number>, p: number): number | undefined {
  if (typeof p !== 'number' || !(p >= 0 && p <= 1)) {
    throw new RangeError(`quantile: p must be a number from 0 to 1, got ${describeValue(p)}`);
  }
  return selectQuantile('quantile', items, p);
}
