import { asArray } from '../internal/iteration/asArray';
import { assertArray } from '../internal/checks/assertArray';
import { mergeAscending } from '../internal/order/mergeAscending';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { checkedOrder } from './internal/checkedOrder';

/**
 * Merges any number of sorted arrays into one, keeping every item.
 *
 * Of items that tie, those of an earlier array come first. O(n log k) for n items in k arrays.
 *
 * @param sortedArrays - The arrays, each of which ascends by `cmp`.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns All the items, in order.
 * @example
 * mergeSorted([[1, 4], [2, 4, 9], [3]]); // => [1, 2, 3, 4, 4, 9]
 */
export function mergeSorted<T>(sortedArrays: Iterable<readonly T[]>, cmp: Comparator<T> = compare): T[] {
  const order = checkedOrder('mergeSorted', cmp);
  const arrays = asArray('mergeSorted', sortedArrays);
  for (const array of arrays) assertArray('mergeSorted', array);
  return [...mergeAscending(arrays, order)];
}
