import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import { assertCount } from '../internal/checks/numbers';
import { assertOrderable } from '../internal/order/assertOrderable';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { splitAtRank } from './internal/splitAtRank';

/**
 * Brings the smallest items to the front, in order, without the cost of sorting the rest.
 *
 * The front is exactly how a stable sort would start, and the rest keep the input's order. For the front alone, use
 * {@link bottomK}. Expected O(n + count log count), and never worse than O(n log n).
 *
 * @param items - The items to rearrange.
 * @param count - How many places to put in order.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns A copy with all the items.
 * @keywords sort the first n, smallest to the front, partial_sort
 * @example
 * partialSort([9, 7, 2, 8, 1], 2); // => [1, 2, 9, 7, 8]
 */
export function partialSort<T = any>(items: Iterable<T>, count: number, cmp?: Comparator<T>): T[] {
  assertIterable('partialSort', items);
  assertCount('partialSort', count);
  if (cmp !== undefined) assertFunction('partialSort', cmp, 'cmp');
  const array = [...items];
  if (cmp === undefined) assertOrderable('partialSort', array);

  const order = cmp ?? compare;
  const [front, rest] = splitAtRank(array, count, order);
  front.sort((a, b) => order(array[a]!, array[b]!));
  return [...front, ...rest].map((index) => array[index]!);
}
