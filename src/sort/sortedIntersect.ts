import { assertArray } from '../internal/checks/collections';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { checkedOrder } from './internal/checkedOrder';
import { dropTies } from './internal/dropTies';

/**
 * Finds the values that two sorted arrays share, in one walk along both, with no hashing.
 *
 * Items are the same when they tie. To keep copies, use {@link sortedIntersectMultiset}. O(n + m).
 *
 * @param sorted - An array that ascends by `cmp`. The result's items come from it.
 * @param other - Another such array.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns Each shared value once, in order.
 * @keywords common items of sorted lists, intersection, posting lists
 * @example
 * sortedIntersect([1, 2, 2, 5], [2, 2, 3, 5]); // => [2, 5]
 */
export function sortedIntersect<T = any>(
  sorted: readonly T[],
  other: readonly T[],
  cmp: Comparator<T> = compare,
): T[] {
  assertArray('sortedIntersect', sorted, 'sorted');
  assertArray('sortedIntersect', other, 'other');
  cmp = checkedOrder('sortedIntersect', cmp);

  const distinct = dropTies(sorted, cmp);
  const shared: T[] = [];
  for (let index = 0, otherIndex = 0; index < distinct.length && otherIndex < other.length;) {
    const order = cmp(distinct[index]!, other[otherIndex]!);
    if (order > 0) otherIndex++;
    else if (order < 0) index++;
    else shared.push(distinct[index++]!);
  }
  return shared;
}
