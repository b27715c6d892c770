import { assertInteger } from '../internal/checks/numbers';
import { assertNumber } from './internal/assertNumber';
import { isMapCall } from './internal/isMapCall';
import { roundDecimal } from './internal/roundDecimal';

/**
 * Rounds a number down to a count of decimal places, going by how the number is written.
 *
 * So 4.35 stays 4.35 at two places, where `Math.floor(4.35 * 100) / 100` gives 4.34. Down is towards `-Infinity`. O(1).
 *
 * @param number - The number to round. `NaN` and the infinities stay as they are.
 * @param precision - How many decimal places to keep. -1 gives tens, and -2 hundreds.
 * @returns The number that is spelled as the rounded decimal, with no binary noise in its last digits.
 * @remarks
 * As the callback of `Array#map` it gives integers. Where only an index is added, as by {@link map}, that would be
 * the precision, so write `(n) => floor(n)`.
 * @keywords round down, cut off decimals, truncate to places
 * @example
 * floor(4.359, 2); // => 4.35
 * floor(-4.351, 2); // => -4.36
 * floor(4060, -2); // => 4000
 */
export function floor(number: number, precision?: number): number;
export function floor(number: number, precision = 0, mapped?: ArrayLike<unknown>): number {
  assertNumber('floor', number, 'number');
  assertInteger('floor', precision, 'precision');
  if (isMapCall(number, precision, mapped)) return floor(number);

  if (precision === 0) return Math.floor(number);
  return roundDecimal(number, precision, () => number < 0);
}
