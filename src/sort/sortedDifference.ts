import { assertArray } from '../internal/checks/assertArray';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { checkedOrder } from './internal/checkedOrder';
import { tieTest } from './internal/tieTest';

/**
 * Drops the items of one sorted array that tie with an item of another, with no hashing.
 *
 * As in {@link difference}, one copy in `other` removes every copy in `sorted`. O(n + m).
 *
 * @param sorted - An array that ascends by `cmp`.
 * @param other - The values to remove, in the same order.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns The remaining items in order, repeats included.
 * @example
 * sortedDifference([1, 1, 2, 2, 5], [2, 3]); // => [1, 1, 5]
 */
export function sortedDifference<T>(
  sorted: readonly T[],
  other: readonly T[],
  cmp: Comparator<T> = compare,
): T[] {
  assertArray('sortedDifference', sorted, 'sorted');
  assertArray('sortedDifference', other, 'other');
  const isUnwanted = tieTest(other, checkedOrder('sortedDifference', cmp), false);
  return [...sorted].filter((item) => !isUnwanted(item));
}
