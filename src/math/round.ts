import { assertInteger } from '../internal/checks/numbers';
import { assertNumber } from './internal/assertNumber';
import { isMapCall } from './internal/isMapCall';
import { roundDecimal } from './internal/roundDecimal';

/**
 * Rounds a number to a count of decimal places, going by how the number is written.
 *
 * So 1.005 becomes 1.01, though in binary it is a little less than 1.005. A half goes up, towards `Infinity`, as in
 * `Math.round`. O(1).
 *
 * @param number - The number to round. `NaN` and the infinities stay as they are.
 * @param precision - How many decimal places to keep. -1 gives tens, and -2 hundreds.
 * @returns The number that is spelled as the rounded decimal, with no binary noise in its last digits.
 * @remarks
 * As the callback of `Array#map` it gives integers. Where only an index is added, as by {@link map}, that would be
 * the precision, so write `(n) => round(n)`.
 * @keywords decimal places, to two decimals, toFixed as a number, nearest hundred
 * @example
 * round(1.005, 2); // => 1.01
 * round(654321, -5); // => 700000
 * round(-2.5); // => -2
 * [1.26, 2.71].map(round); // => [1, 3]
 */
export function round(number: number, precision?: number): number;
export function round(number: number, precision = 0, mapped?: ArrayLike<unknown>): number {
  assertNumber('round', number, 'number');
  assertInteger('round', precision, 'precision');
  if (isMapCall(number, precision, mapped)) return round(number);

  if (precision === 0) return Math.round(number);
  // As text, '5' is exactly a half, and whatever sorts after it is more.
  return roundDecimal(number, precision, (cut) => cut > '5' || (cut === '5' && number > 0));
}
