import { assertArray } from '../internal/checks/assertArray';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { checkedOrder } from './internal/checkedOrder';
import { dropTies } from './internal/dropTies';
import { tieTest } from './internal/tieTest';

/**
 * Finds the values that two sorted arrays share, in one walk along both, with no hashing.
 *
 * Items are the same when they tie. To keep copies, use {@link sortedIntersectMultiset}. O(n + m).
 *
 * @param sorted - An array that ascends by `cmp`. The result's items come from it.
 * @param other - Another such array.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns Each shared value once, in order.
 * @example
 * sortedIntersect([1, 2, 2, 5], [2, 2, 3, 5]); // => [2, 5]
 */
export function sortedIntersect<T>(
  sorted: readonly T[],
  other: readonly T[],
  cmp: Comparator<T> = compare,
): T[] {
  assertArray('sortedIntersect', sorted, 'sorted');
  assertArray('sortedIntersect', other, 'other');
  const order = checkedOrder('sortedIntersect', cmp);
  return dropTies(sorted, order).filter(tieTest(other, order, false));
}
