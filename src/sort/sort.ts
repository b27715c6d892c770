import { asArray } from '../internal/iteration/asArray';
import { assertFunction } from '../internal/checks/assertFunction';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { sortByColumns } from './internal/sortByColumns';
import { toColumn } from './internal/toColumn';

export type { Comparator };

/**
 * Sorts items into a new array, with numbers as numbers and not as text.
 *
 * Ties keep the input's order. Unlike the built-in sort, it shows `undefined` items to your comparator. O(n log n),
 * and about O(n) on many numbers or Dates in the default order.
 *
 * @param items - The items to sort.
 * @param cmp - The order, by default that of {@link compare}, which puts missing values last.
 * @returns A sorted copy.
 * @example
 * sort([10, NaN, 9, 100]); // => [9, 10, 100, NaN]
 * sort(new Set(['rye', 'barley', 'corn']), (a, b) => b.length - a.length); // => ['barley', 'corn', 'rye']
 */
export function sort<T>(items: Iterable<T>, cmp: Comparator<T> = compare): T[] {
  assertFunction('sort', cmp, 'cmp');
  const array = asArray('sort', items);
  return sortByColumns(array, [toColumn('sort', array, cmp)]);
}
