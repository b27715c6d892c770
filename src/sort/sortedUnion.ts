import { assertArray } from '../internal/checks/collections';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { checkedOrder } from './internal/checkedOrder';
import { dropTies } from './internal/dropTies';
import { mergeTwo } from './internal/mergeTwo';

/**
 * Gathers the values of two sorted arrays in one merge, with no hashing.
 *
 * Of items that tie, it keeps the first one of `sorted`. To keep them all, use {@link mergeSorted}. O(n + m).
 *
 * @param sorted - An array that ascends by `cmp`.
 * @param other - Another such array.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns Each value once, in order.
 * @keywords merge without duplicates, combine sorted lists, set_union
 * @example
 * sortedUnion([1, 3, 3, 5], [2, 3]); // => [1, 2, 3, 5]
 */
export function sortedUnion<T = any>(
  sorted: readonly T[],
  other: readonly T[],
  cmp: Comparator<T> = compare,
): T[] {
  assertArray('sortedUnion', sorted, 'sorted');
  assertArray('sortedUnion', other, 'other');
  cmp = checkedOrder('sortedUnion', cmp);

  return dropTies(mergeTwo(sorted, other, cmp), cmp);
}
