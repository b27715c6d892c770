import { assertIterable } from '../internal/checks/collections';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { checkedOrder } from './internal/checkedOrder';

/**
 * Tells whether items are in ascending order, with ties allowed.
 *
 * It reads no further than the first item that is out of place. O(n).
 *
 * @param items - The items to check.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns `true` also for fewer than two items.
 * @keywords is ascending, in order, check order, monotonic, IsSortedFunc
 * @example
 * isSorted([2, 10, 10, null]); // => true
 * isSorted([2, 10], (a, b) => b - a); // => false
 */
export function isSorted<T = any>(items: Iterable<T>, cmp: Comparator<T> = compare): boolean {
  assertIterable('isSorted', items);
  cmp = checkedOrder('isSorted', cmp);

  let previous: T | undefined;
  let isFirst = true;
  for (const item of items) {
    if (!isFirst && cmp(previous as T, item) > 0) return false;
    previous = item;
    isFirst = false;
  }
  return true;
}
