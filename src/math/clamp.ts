import { rangeError } from '../internal/errors/errors';
import { assertComparable } from './internal/assertComparable';

/**
 * Holds a value between two bounds.
 *
 * The three may be numbers, bigints, strings or Dates, all of one kind. A value of `NaN` stays `NaN`. O(1).
 *
 * @param value - The value to limit.
 * @param lower - The least result, or `-Infinity` for no limit.
 * @param upper - The greatest result, or `Infinity` for no limit.
 * @returns The value, or the bound that it lies beyond.
 * @throws A `RangeError` when `lower` is above `upper`, or either is `NaN` or left out.
 * @keywords limit to a range, bound, constrain, clip, between min and max
 * @example
 * clamp(120, 0, 100); // => 100
 * clamp('2019-05-01', '2020-01-01', '2020-12-31'); // => '2020-01-01'
 * clamp(5, 10, 0); // => throws RangeError
 */
export function clamp(value: number, lower: number, upper: number): number;
export function clamp<T extends number | bigint | string | Date>(value: T, lower: T, upper: T): T;
export function clamp<T extends number | bigint | string | Date>(value: T, lower: T, upper: T): T {
  assertComparable('clamp', value, 'value');
  assertComparable('clamp', lower, 'lower');
  assertComparable('clamp', upper, 'upper');
  if (!(lower <= lower)) throw rangeError('clamp', 'lower must be a bound', lower, 'pass -Infinity for none');
  if (!(lower <= upper)) {
    throw rangeError('clamp', 'upper must be at least lower', upper, 'write clamp(value, lower, upper)');
  }

  return value < lower ? lower : value > upper ? upper : value;
}
