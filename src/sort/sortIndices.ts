import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import type { Comparator } from '../internal/order/Comparator';
import { sortedOrder } from './internal/sortedOrder';
import { toColumn } from './internal/toColumn';

/**
 * Tells where each item of the sorted order comes from, so that parallel arrays can be put in that order too.
 *
 * Tied items give ascending indices. O(n log n).
 *
 * @param items - The items to rank.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns The index of the smallest item, then of the next smallest, and so on.
 * @keywords argsort, sorting permutation, order of positions, sort parallel arrays
 * @example
 * const names = ['rye', 'oat', 'corn'];
 * sortIndices([30, 10, 20]).map((index) => names[index]); // => ['oat', 'corn', 'rye']
 */
export function sortIndices<T = any>(items: Iterable<T>, cmp?: Comparator<T>): number[] {
  assertIterable('sortIndices', items);
  if (cmp !== undefined) assertFunction('sortIndices', cmp, 'cmp');

  const array: readonly T[] = Array.isArray(items) ? items : [...items];
  return sortedOrder(array.length, [toColumn('sortIndices', array, cmp)]);
}
