import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { startsSorted } from './internal/startsSorted';

/**
 * Tells whether items are in ascending order, with ties allowed.
 *
 * It reads no further than the first item that is out of place. O(n).
 *
 * @param items - The items to check.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns `true` also for fewer than two items.
 * @example
 * isSorted([2, 10, 10, null]); // => true
 * isSorted([2, 10], (a, b) => b - a); // => false
 */
export function isSorted<T>(items: Iterable<T>, cmp: Comparator<T> = compare): boolean {
  return startsSorted('isSorted', items, Infinity, cmp);
}
