import { assertArray, assertIterable } from '../internal/checks/collections';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { checkedOrder } from './internal/checkedOrder';
import { mergeTwo } from './internal/mergeTwo';

/**
 * Merges any number of sorted arrays into one, keeping every item.
 *
 * Of items that tie, those of an earlier array come first. O(n log k) for n items in k arrays.
 *
 * @param sortedArrays - The arrays, each of which ascends by `cmp`.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns All the items, in order.
 * @keywords k-way merge, combine sorted lists, heapq.merge
 * @example
 * mergeSorted([[1, 4], [2, 4, 9], [3]]); // => [1, 2, 3, 4, 4, 9]
 */
export function mergeSorted<T = any>(
  sortedArrays: Iterable<readonly T[]>,
  cmp: Comparator<T> = compare,
): T[] {
  assertIterable('mergeSorted', sortedArrays, 'sortedArrays');
  cmp = checkedOrder('mergeSorted', cmp);
  const arrays = [...sortedArrays];
  for (const array of arrays) assertArray('mergeSorted', array, 'each input');

  const mergeRange = (start: number, end: number): T[] => {
    if (end - start <= 1) return [...(arrays[start] ?? [])];
    const middle = (start + end) >>> 1;
    return mergeTwo(mergeRange(start, middle), mergeRange(middle, end), cmp);
  };
  return mergeRange(0, arrays.length);
}
