import { assertArray } from '../internal/checks/collections';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { bisect } from './internal/bisect';
import { checkedOrder } from './internal/checkedOrder';

/**
 * Finds the last place where a value could go in a sorted array: after any items that tie with it.
 *
 * Subtract {@link sortedIndex} from it to count those items. O(log n).
 *
 * @param sorted - An array that ascends by `cmp`.
 * @param value - The value to place.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns How many items are not greater than the value.
 * @keywords upper bound, bisect_right, last insertion point, sortedLastIndexBy
 * @example
 * sortedLastIndex([10, 20, 20, 30], 20); // => 3
 */
export function sortedLastIndex<T = any>(
  sorted: readonly T[],
  value: T,
  cmp: Comparator<T> = compare,
): number {
  assertArray('sortedLastIndex', sorted, 'sorted');
  cmp = checkedOrder('sortedLastIndex', cmp);

  return bisect(sorted, (item) => cmp(item, value) <= 0);
}
