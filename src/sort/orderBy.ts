import { assertIterable } from '../internal/checks/collections';
import type { PropertyAt } from '../internal/names/PropertyName';
import { listOf } from './internal/listOf';
import { readKeys } from './internal/readKeys';
import { sortByColumns } from './internal/sortByColumns';
import { toColumn } from './internal/toColumn';
import type { SortKey, SortKeys, SortOrder, SortPath } from './internal/types';

export type { SortKey, SortOrder };

/**
 * Sorts items by one or more keys, each in an order of its own.
 *
 * With `'asc'` and `'desc'` alike, missing keys go last and ties keep the input's order. A comparator gets two keys,
 * missing ones included. Each key is computed once per item. O(n log n).
 *
 * @param items - The items to sort.
 * @param keys - A function or a property name, or an array of them in which later keys break ties.
 * @param orders - The order of each key, by position. A key without one ascends, so a lone order is the first key's.
 * An order without a key is not used.
 * @returns A sorted copy.
 * @keywords sort descending, sort by several columns, asc desc, sortWith, sorted reverse
 * @example
 * orderBy([2, null, 3, 1], (n) => n, 'desc'); // => [3, 2, 1, null]
 * orderBy(['rye', 'corn', 'oat'], ['length', (grain) => grain], ['desc', 'asc']); // => ['corn', 'oat', 'rye']
 */
export function orderBy<T = any, K = any>(
  items: Iterable<T>,
  keys: (item: T, index: number) => K,
  orders?: SortOrder<K>,
): T[];
export function orderBy<T, P extends keyof T>(items: Iterable<T>, keys: P, orders?: SortOrder<T[P]>): T[];
export function orderBy<T = any, P extends PropertyKey = never>(
  items: Iterable<T>,
  keys: SortPath<T, P>,
  orders?: SortOrder<PropertyAt<T, P>>,
): T[];
export function orderBy<T = any, P extends PropertyKey = never, const K extends readonly unknown[] = []>(
  items: Iterable<T>,
  keys: SortPath<T, P> | SortKeys<T, K>,
  orders?: SortOrder | readonly SortOrder[],
): T[];
export function orderBy<T = any>(
  items: Iterable<T>,
  keys: SortKey<T> | readonly SortKey<T>[],
  orders?: SortOrder | readonly SortOrder[],
): T[];
export function orderBy<T>(
  items: Iterable<T>,
  keys: SortKey<T> | readonly SortKey<T>[],
  orders?: SortOrder | readonly SortOrder[],
): T[] {
  assertIterable('orderBy', items);

  const array: readonly T[] = Array.isArray(items) ? items : [...items];
  const columns = listOf(keys).map((key, level) =>
    toColumn('orderBy', readKeys('orderBy', array, key), listOf(orders)[level]),
  );
  return sortByColumns(array, columns);
}
