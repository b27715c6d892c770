import { assertArray } from '../internal/checks/collections';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { checkedOrder } from './internal/checkedOrder';

/**
 * Drops the items of one sorted array that tie with an item of another, with no hashing.
 *
 * One copy in `other` removes every copy in `sorted`. For unsorted input, use {@link difference}. O(n + m).
 *
 * @param sorted - An array that ascends by `cmp`.
 * @param other - The values to remove, in the same order.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns The remaining items in order, repeats included.
 * @keywords subtract sorted lists, without, set_difference
 * @example
 * sortedDifference([1, 1, 2, 2, 5], [2, 3]); // => [1, 1, 5]
 */
export function sortedDifference<T = any>(
  sorted: readonly T[],
  other: readonly T[],
  cmp: Comparator<T> = compare,
): T[] {
  assertArray('sortedDifference', sorted, 'sorted');
  assertArray('sortedDifference', other, 'other');
  cmp = checkedOrder('sortedDifference', cmp);

  const kept: T[] = [];
  for (let index = 0, otherIndex = 0; index < sorted.length;) {
    const order = otherIndex < other.length ? cmp(sorted[index]!, other[otherIndex]!) : -1;
    if (order > 0) otherIndex++;
    else if (order < 0) kept.push(sorted[index++]!);
    else index++;
  }
  return kept;
}
