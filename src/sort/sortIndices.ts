import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import type { Comparator } from '../internal/order/Comparator';
import { rankOf } from '../internal/order/rankOf';
import { compare } from './compare';
import { fastSortIndices, isWorthTuning } from './fast/sorts';
import { stableOrder } from './internal/stableOrder';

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
export function sortIndices<T>(items: Iterable<T>, cmp: Comparator<T> = compare): number[] {
  assertIterable('sortIndices', items);
  assertFunction('sortIndices', cmp, 'cmp');
  if (isWorthTuning(items)) return fastSortIndices(items, cmp);

  const array = [...items];
  if (cmp === compare) for (const item of array) rankOf('sortIndices', item);
  return stableOrder(array, cmp);
}
