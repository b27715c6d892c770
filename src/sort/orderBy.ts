import { asArray } from '../internal/iteration/asArray';
import { listOf } from './internal/listOf';
import { readKeys } from './internal/readKeys';
import { sortByColumns } from './internal/sortByColumns';
import { toColumn } from './internal/toColumn';
import { toKeyOrder } from './internal/toKeyOrder';
import type { SortKey, SortOrder } from './internal/types';

export type { SortKey, SortOrder };

/**
 * Sorts items by one or more keys, each in an order of its own.
 *
 * With `'asc'` and `'desc'` alike, missing keys go last and ties keep the input's order. A comparator gets two keys,
 * missing ones included. Each key is computed once per item. O(n log n), and about O(n) on many items whose keys
 * are numbers or Dates.
 *
 * @param items - The items to sort.
 * @param keys - A function or a property name, or an array of them in which later keys break ties.
 * @param orders - The order of each key, by position. A key without one ascends, so a lone order is the first key's.
 * @returns A sorted copy.
 * @example
 * orderBy([2, null, 3, 1], (n) => n, 'desc'); // => [3, 2, 1, null]
 * orderBy(['rye', 'corn', 'oat'], ['length', (grain) => grain], ['desc', 'asc']); // => ['corn', 'oat', 'rye']
 */
export function orderBy<T, K>(
  items: Iterable<T>,
  keys: (item: T, index: number) => K,
  orders?: SortOrder<K>,
): T[];
export function orderBy<T, P extends keyof T>(items: Iterable<T>, keys: P, orders?: SortOrder<T[P]>): T[];
export function orderBy<T>(
  items: Iterable<T>,
  keys: SortKey<T> | readonly SortKey<T>[],
  orders?: SortOrder | readonly SortOrder[],
): T[];
export function orderBy<T>(
  items: Iterable<T>,
  keys: SortKey<T> | readonly SortKey<T>[],
  orders?: SortOrder | readonly SortOrder[],
): T[] {
  const array = asArray('orderBy', items);
  const columns = listOf(keys).map((key, level) => {
    const order = listOf(orders)[level];
    const cmp = toKeyOrder('orderBy', order);
    return toColumn('orderBy', readKeys('orderBy', array, key), cmp, order === 'desc' ? -1 : undefined);
  });
  return sortByColumns(array, columns);
}
