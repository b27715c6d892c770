import { assertArray } from '../internal/checks/assertArray';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { checkedOrder } from './internal/checkedOrder';
import { dropTies } from './internal/dropTies';

/**
 * Gathers the values of two sorted arrays in one merge, with no hashing.
 *
 * Of items that tie, it keeps the first one of `sorted`. To keep them all, use {@link mergeSorted}. O(n + m).
 *
 * @param sorted - An array that ascends by `cmp`.
 * @param other - Another such array.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns Each value once, in order.
 * @example
 * sortedUnion([1, 3, 3, 5], [2, 3]); // => [1, 2, 3, 5]
 */
export function sortedUnion<T>(sorted: readonly T[], other: readonly T[], cmp: Comparator<T> = compare): T[] {
  assertArray('sortedUnion', sorted, 'sorted');
  assertArray('sortedUnion', other, 'other');
  const order = checkedOrder('sortedUnion', cmp);
  const merged: T[] = [];
  let at = 0;

  for (const item of sorted) {
    while (at < other.length && order(item, other[at]) > 0) merged.push(other[at++]);
    merged.push(item);
  }
  while (at < other.length) merged.push(other[at++]);
  return dropTies(merged, order);
}
