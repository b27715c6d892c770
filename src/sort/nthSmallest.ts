import { asArray } from '../internal/iteration/asArray';
import { assertInteger } from '../internal/checks/assertInteger';
import { quickselect } from '../internal/order/quickselect';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { checkedOrder } from './internal/checkedOrder';
import { rankIndices } from './internal/rankIndices';

/**
 * Finds the item that {@link sort} would put at an index, without sorting.
 *
 * That holds for ties and missing values too. Expected O(n), and never worse than O(n log n).
 *
 * @param items - The items to choose from.
 * @param index - 0 for the smallest. A negative index counts from the end, so -1 is the last in order.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns The item, or `undefined` when the index is out of range.
 * @example
 * nthSmallest([40, 10, 30, 20], 1); // => 20
 * nthSmallest([40, 10, 30, 20], -1); // => 40
 */
export function nthSmallest<T>(
  items: Iterable<T>,
  index: number,
  cmp: Comparator<T> = compare,
): T | undefined {
  assertInteger('nthSmallest', index);
  const array = asArray('nthSmallest', items);
  const byRank = rankIndices(array, checkedOrder('nthSmallest', cmp));
  const rank = index < 0 ? index + array.length : index;
  if (rank < 0 || rank >= array.length) return undefined;
  return array[quickselect([...array.keys()], rank, byRank)];
}
