import { assertCount } from '../internal/checks/assertCount';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { startsSorted } from './internal/startsSorted';

/**
 * Tells whether the `count` smallest items come first and in order, as {@link partialSort} leaves them.
 *
 * It reads no further than the first item that is out of place. O(n).
 *
 * @param items - The items to check.
 * @param count - How many places must be in order. With fewer items than that, all of them must be.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns `true` also for a count of 0.
 * @example
 * isPartiallySorted([1, 2, 9, 7], 2); // => true
 * isPartiallySorted([1, 5, 9, 3], 2); // => false
 */
export function isPartiallySorted<T>(
  items: Iterable<T>,
  count: number,
  cmp: Comparator<T> = compare,
): boolean {
  assertCount('isPartiallySorted', count);
  return startsSorted('isPartiallySorted', items, count, cmp);
}
