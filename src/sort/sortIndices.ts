import { asArray } from '../internal/iteration/asArray';
import { assertFunction } from '../internal/checks/assertFunction';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { sortedOrder } from './internal/sortedOrder';
import { toColumn } from './internal/toColumn';

/**
 * Tells where each item of the sorted order comes from, so that parallel arrays can be put in that order too.
 *
 * Tied items give ascending indices. O(n log n), and about O(n) on many numbers or Dates in the default order.
 *
 * @param items - The items to rank.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns The index of the smallest item, then of the next smallest, and so on.
 * @example
 * const names = ['rye', 'oat', 'corn'];
 * sortIndices([30, 10, 20]).map((index) => names[index]); // => ['oat', 'corn', 'rye']
 */
export function sortIndices<T>(items: Iterable<T>, cmp: Comparator<T> = compare): number[] {
  assertFunction('sortIndices', cmp, 'cmp');
  const array = asArray('sortIndices', items);
  return Array.from(sortedOrder(array.length, [toColumn('sortIndices', array, cmp)]));
}
