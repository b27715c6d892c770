import { rangeError } from '../internal/errors/errors';
import { assertNumber } from './internal/assertNumber';

/**
 * Tells whether a number lies in a range that includes its lower end and not its upper one.
 *
 * The ends may come in either order. With only one, the other is 0. O(1).
 *
 * @param number - The number to place. `NaN` is in no range.
 * @param start - One end of the range, which may be infinite.
 * @param end - The other end, by default 0.
 * @returns `false` also when the ends are equal, since that range is empty.
 * @throws A `TypeError` for an argument that is not a number, and a `RangeError` for an end that is `NaN`.
 * @keywords between, within bounds, is in interval, valid index
 * @example
 * inRange(3, 2, 4); // => true
 * inRange(4, 4); // => false
 * inRange(-3, -2, -6); // => true
 */
export function inRange(number: number, start: number, end = 0): boolean {
  assertNumber('inRange', number, 'number');
  assertNumber('inRange', start, 'start');
  assertNumber('inRange', end, 'end');
  if (Number.isNaN(start) || Number.isNaN(end)) throw rangeError('inRange', 'both ends must be numbers', NaN);

  return number >= Math.min(start, end) && number < Math.max(start, end);
}
