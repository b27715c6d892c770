import { assertArray } from '../internal/checks/collections';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { bisect } from './internal/bisect';
import { checkedOrder } from './internal/checkedOrder';

/**
 * Copies a sorted array with one more value in its proper place, after any items that tie with it.
 *
 * It makes O(log n) comparisons, but the copy takes O(n).
 *
 * @param sorted - An array that ascends by `cmp`.
 * @param value - The value to add.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns The longer array.
 * @remarks
 * For many insertions, use a `SortedList`.
 * @keywords insort, insert in order, add and keep sorted
 * @example
 * sortedInsert([10, 20, 30], 25); // => [10, 20, 25, 30]
 */
export function sortedInsert<T = any>(sorted: readonly T[], value: T, cmp: Comparator<T> = compare): T[] {
  assertArray('sortedInsert', sorted, 'sorted');
  cmp = checkedOrder('sortedInsert', cmp);

  const index = bisect(sorted, (item) => cmp(item, value) <= 0);
  const copy = [...sorted];
  copy.splice(index, 0, value);
  return copy;
}
