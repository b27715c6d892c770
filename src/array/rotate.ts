import { assertIterable } from '../internal/checks/collections';
import { rangeError } from '../internal/errors/errors';

/**
 * Shifts items around a circle: those that fall off one end come back at the other.
 *
 * Steps beyond the length go round again. O(n).
 *
 * @param items - The items to shift.
 * @param steps - How far each item moves to the right, or to the left if negative: a finite integer.
 * @returns The shifted items.
 * @keywords circular shift, roll, cycle positions, carousel
 * @example
 * rotate([1, 2, 3, 4], 1); // => [4, 1, 2, 3]
 * rotate([1, 2, 3, 4], -1); // => [2, 3, 4, 1]
 */
export function rotate<T = any>(items: Iterable<T>, steps: number): T[] {
  assertIterable('rotate', items);
  if (!Number.isInteger(steps)) throw rangeError('rotate', 'steps must be an integer', steps);

  const array = [...items];
  const cut = -steps % array.length;
  return [...array.slice(cut), ...array.slice(0, cut)];
}
