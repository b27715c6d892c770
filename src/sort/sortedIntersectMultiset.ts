import { assertArray } from '../internal/checks/collections';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { checkedOrder } from './internal/checkedOrder';

/**
 * Finds what two sorted arrays share when copies count, with no hashing.
 *
 * Each item of `other` matches the earliest unmatched item of `sorted` that ties with it. O(n + m).
 *
 * @param sorted - An array that ascends by `cmp`. The result's items come from it.
 * @param other - Another such array.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns Each value as often as the array with fewer copies has it, in order.
 * @keywords common items with duplicates, bag intersection, set_intersection
 * @example
 * sortedIntersectMultiset([2, 2, 2, 3, 5], [2, 2, 3, 3]); // => [2, 2, 3]
 */
export function sortedIntersectMultiset<T = any>(
  sorted: readonly T[],
  other: readonly T[],
  cmp: Comparator<T> = compare,
): T[] {
  assertArray('sortedIntersectMultiset', sorted, 'sorted');
  assertArray('sortedIntersectMultiset', other, 'other');
  cmp = checkedOrder('sortedIntersectMultiset', cmp);

  const shared: T[] = [];
  for (let index = 0, otherIndex = 0; index < sorted.length && otherIndex < other.length;) {
    const order = cmp(sorted[index]!, other[otherIndex]!);
    if (order > 0) otherIndex++;
    else if (order < 0) index++;
    else {
      shared.push(sorted[index++]!);
      otherIndex++;
    }
  }
  return shared;
}
