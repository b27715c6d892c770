import { assertCount } from '../internal/checks/assertCount';
import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import type { Comparator } from '../internal/order/Comparator';
import { rankOf } from '../internal/order/rankOf';
import { compare } from './compare';
import { fastPartialSort } from './fast/partialSort';
import { isWorthTuning } from './fast/sorts';
import { splitAtRank } from './internal/splitAtRank';

/**
 * Brings the smallest items to the front, in order, without the cost of sorting the rest.
 *
 * The front is exactly how {@link sort} would start, and the rest keep the input's order. For the front alone, use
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
export function partialSort<T>(items: Iterable<T>, count: number, cmp: Comparator<T> = compare): T[] {
  assertIterable('partialSort', items);
  assertCount('partialSort', count);
  assertFunction('partialSort', cmp, 'cmp');
  const array = [...items];
  if (cmp === compare && isWorthTuning(array)) return fastPartialSort(array, count);

  if (cmp === compare) for (const item of array) rankOf('partialSort', item);
  const [front, rest] = splitAtRank(array, count, cmp);
  front.sort((a, b) => cmp(array[a]!, array[b]!));
  return [...front, ...rest].map((index) => array[index]!);
}
