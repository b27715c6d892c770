import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { checkedOrder } from './internal/checkedOrder';

/**
 * Makes a comparator that is the exact mirror of another.
 *
 * Ties are still ties, so a sort by it is stable, unlike a sort followed by `reverse`. Missing values change ends
 * too. To keep them last, use `'desc'` with {@link compareBy} or {@link orderBy}. O(1).
 *
 * @param cmp - The order to turn round, by default that of {@link compare}.
 * @returns A comparator that calls `cmp` with its arguments swapped.
 * @keywords descending comparator, invert comparator, flip, descend, reverse sort
 * @example
 * [9, null, 10, 2].sort(reverseOrder()); // => [null, 10, 9, 2]
 */
export function reverseOrder<T = unknown>(cmp: Comparator<T> = compare): Comparator<T> {
  cmp = checkedOrder('reverseOrder', cmp);

  return (a, b) => cmp(b, a);
}
