import { assertInteger } from '../internal/checks/numbers';
import { assertNumber } from './internal/assertNumber';
import { isMapCall } from './internal/isMapCall';
import { roundDecimal } from './internal/roundDecimal';

/**
 * Rounds a number up to a count of decimal places, going by how the number is written.
 *
 * So 1.1 stays 1.1 at two places, where `Math.ceil(1.1 * 100) / 100` gives 1.11. Up is towards `Infinity`. O(1).
 *
 * @param number - The number to round. `NaN` and the infinities stay as they are.
 * @param precision - How many decimal places to keep. -1 gives tens, and -2 hundreds.
 * @returns The number that is spelled as the rounded decimal, with no binary noise in its last digits.
 * @remarks
 * As the callback of `Array#map` it gives integers. Where only an index is added, as by {@link map}, that would be
 * the precision, so write `(n) => ceil(n)`.
 * @keywords round up, ceiling, next hundred
 * @example
 * ceil(6.004, 2); // => 6.01
 * ceil(-6.009, 2); // => -6
 * ceil(6040, -2); // => 6100
 */
export function ceil(number: number, precision?: number): number;
export function ceil(number: number, precision = 0, mapped?: ArrayLike<unknown>): number {
  assertNumber('ceil', number, 'number');
  assertInteger('ceil', precision, 'precision');
  if (isMapCall(number, precision, mapped)) return ceil(number);

  if (precision === 0) return Math.ceil(number);
  return roundDecimal(number, precision, () => number > 0);
}
