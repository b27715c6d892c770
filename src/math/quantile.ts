import { assertIterable } from '../internal/checks/collections';
import { rangeError } from '../internal/errors/errors';
import { neighboursAt } from './internal/neighboursAt';
import { readNumbers } from './internal/readNumbers';

/**
 * Gives the value below which a given fraction of the numbers lies.
 *
 * It is the value at position `(n - 1) * p` in ascending order, interpolated linearly between two neighbours, as
 * R, NumPy and a spreadsheet's `PERCENTILE` do by default. One `NaN` makes the result `NaN`. O(n log n) at worst.
 *
 * @param items - The numbers, in any order.
 * @param p - From 0, the minimum, to 1, the maximum. The 95th percentile is 0.95.
 * @returns The quantile, or `undefined` for no items.
 * @throws A `TypeError` for an item that is not a number, and a `RangeError` for a `p` outside 0 to 1.
 * @keywords percentile, quartile, p95, p99
 * @example
 * quantile([40, 10, 30, 20], 0.25); // => 17.5
 * quantile([40, 10, 30, 20], 95); // => throws RangeError
 */
export function quantile(items: Iterable<number>, p: number): number | undefined {
  assertIterable('quantile', items);
  if (typeof p !== 'number' || !(p >= 0 && p <= 1))
    throw rangeError('quantile', 'p must be a number from 0 to 1', p);
  const numbers = readNumbers('quantile', items);

  if (numbers.length === 0) return undefined;
  if (numbers.includes(NaN)) return NaN;
  const position = (numbers.length - 1) * p;
  // 100 * 0.07 is 7.000000000000001, which must not take in a share of the next number.
  const isWhole = Math.abs(position - Math.round(position)) <= 4 * Number.EPSILON * position;
  const [lower, upper] = neighboursAt(numbers, isWhole ? Math.round(position) : position);
  return isWhole ? lower : interpolate(lower, upper, position % 1);
}

function interpolate(lower: number, upper: number, fraction: number): number {
  const middle = (lower + upper) / 2;
  // This rounds once, where the general form rounds twice.
  if (fraction === 0.5 && Number.isFinite(middle)) return middle;
  const gap = upper - lower;
  return Number.isFinite(gap) ? lower + gap * fraction : lower * (1 - fraction) + upper * fraction;
}
