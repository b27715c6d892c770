import { assertIterable } from '../internal/checks/collections';
import { assertInteger } from '../internal/checks/numbers';
import type { Comparator } from '../internal/order/Comparator';
import { quickselect } from '../internal/order/quickselect';
import { compare } from './compare';
import { checkedOrder } from './internal/checkedOrder';

/**
 * Finds the item that a stable sort would put at an index, without sorting.
 *
 * That holds for ties and missing values too, which go as in {@link sort}. Expected O(n), and never worse than
 * O(n log n).
 *
 * @param items - The items to choose from.
 * @param index - 0 for the smallest. A negative index counts from the end, so -1 is the last in order.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns The item, or `undefined` when the index is out of range.
 * @keywords quickselect, kth smallest, kth largest, order statistic, nth_element, nthBy
 * @example
 * nthSmallest([40, 10, 30, 20], 1); // => 20
 * nthSmallest([40, 10, 30, 20], -1); // => 40
 */
export function nthSmallest<T = any>(
  items: Iterable<T>,
  index: number,
  cmp: Comparator<T> = compare,
): T | undefined {
  assertIterable('nthSmallest', items);
  assertInteger('nthSmallest', index);
  cmp = checkedOrder('nthSmallest', cmp);

  const array = [...items];
  const rank = index < 0 ? index + array.length : index;
  if (rank < 0 || rank >= array.length) return undefined;
  // Selecting among indices lets a tie go as it would in a stable sort.
  return array[quickselect([...array.keys()], rank, (a, b) => cmp(array[a]!, array[b]!) || a - b)];
}
