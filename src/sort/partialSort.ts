import { asArray } from '../internal/iteration/asArray';
import { assertCount } from '../internal/checks/assertCount';
import { assertFunction } from '../internal/checks/assertFunction';
import { quickselect } from '../internal/order/quickselect';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { MIN_RADIX_ITEMS, presortNumbers } from './internal/presortNumbers';
import { rankIndices } from './internal/rankIndices';
import { toColumn } from './internal/toColumn';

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
 * @example
 * partialSort([9, 7, 2, 8, 1], 2); // => [1, 2, 9, 7, 8]
 */
export function partialSort<T>(items: Iterable<T>, count: number, cmp: Comparator<T> = compare): T[] {
  assertCount('partialSort', count);
  assertFunction('partialSort', cmp, 'cmp');
  const array = asArray('partialSort', items);
  const { keys, sign } = toColumn('partialSort', array, cmp);
  const byRank = rankIndices(keys as T[], cmp);
  const smallestOfRest = count < array.length ? quickselect([...array.keys()], count, byRank) : -1;

  const front: number[] = [];
  const rest: number[] = [];
  for (let index = 0; index < array.length; index++) {
    (smallestOfRest < 0 || byRank(index, smallestOfRest) < 0 ? front : rest).push(index);
  }
  if (sign && front.length >= MIN_RADIX_ITEMS)
    presortNumbers(front, keys, sign, new Float32Array(array.length));
  return [...front.sort(byRank), ...rest].map((index) => array[index]);
}
