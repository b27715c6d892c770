import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import type { Comparator } from '../internal/order/Comparator';
import { sortByColumns } from './internal/sortByColumns';
import { toColumn } from './internal/toColumn';

export type { Comparator };

/**
 * Sorts items into a new array, with numbers as numbers and not as text.
 *
 * Ties keep the input's order. Unlike the built-in sort, it shows `undefined` items to your comparator. O(n log n).
 *
 * @param items - The items to sort.
 * @param cmp - The order, by default that of {@link compare}, which puts missing values last.
 * @returns A sorted copy.
 * @keywords toSorted, sorted copy, sort numbers, ascending, SortStableFunc, slices.Sorted
 * @example
 * sort([10, NaN, 9, 100]); // => [9, 10, 100, NaN]
 * sort(new Set(['rye', 'barley', 'corn']), (a, b) => b.length - a.length); // => ['barley', 'corn', 'rye']
 */
export function sort<T = any>(items: Iterable<T>, cmp?: Comparator<T>): T[] {
  assertIterable('sort', items);
  if (cmp !== undefined) assertFunction('sort', cmp, 'cmp');

  const array: readonly T[] = Array.isArray(items) ? items : [...items];
  return sortByColumns(array, [toColumn('sort', array, cmp)]);
}
