import { assertArray } from '../internal/checks/assertArray';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { checkedOrder } from './internal/checkedOrder';
import { tieTest } from './internal/tieTest';

/**
 * Finds what two sorted arrays share when copies count, with no hashing.
 *
 * Each item of `other` matches the earliest unmatched item of `sorted` that ties with it. O(n + m).
 *
 * @param sorted - An array that ascends by `cmp`. The result's items come from it.
 * @param other - Another such array.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns Each value as often as the array with fewer copies has it, in order.
 * @example
 * sortedIntersectMultiset([2, 2, 2, 3, 5], [2, 2, 3, 3]); // => [2, 2, 3]
 */
export function sortedIntersectMultiset<T>(
  sorted: readonly T[],
  other: readonly T[],
  cmp: Comparator<T> = compare,
): T[] {
  assertArray('sortedIntersectMultiset', sorted, 'sorted');
  assertArray('sortedIntersectMultiset', other, 'other');
  return [...sorted].filter(tieTest(other, checkedOrder('sortedIntersectMultiset', cmp), true));
}
