import { assertArray } from '../internal/checks/collections';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { bisect } from './internal/bisect';
import { checkedOrder } from './internal/checkedOrder';

/**
 * Finds the first place where a value could go in a sorted array: before any items that tie with it.
 *
 * To learn as well whether there is such an item, use {@link binarySearch}. O(log n).
 *
 * @param sorted - An array that ascends by `cmp`.
 * @param value - The value to place.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns How many items are smaller than the value.
 * @keywords lower bound, bisect_left, insertion point, sortedIndexBy, rankBy
 * @example
 * sortedIndex([10, 20, 20, 30], 20); // => 1
 */
export function sortedIndex<T = any>(sorted: readonly T[], value: T, cmp: Comparator<T> = compare): number {
  assertArray('sortedIndex', sorted, 'sorted');
  cmp = checkedOrder('sortedIndex', cmp);

  return bisect(sorted, (item) => cmp(item, value) < 0);
}
