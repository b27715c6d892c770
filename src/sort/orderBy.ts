import { assertIterable } from '../internal/checks/assertIterable';
import type { PropertyAt } from '../internal/names/PropertyName';
import { rankOf } from '../internal/order/rankOf';
import { compare } from './compare';
import { fastOrderBy, isWorthTuning } from './fast/sorts';
import { compareDescending } from './internal/compareDescending';
import { listOf } from './internal/listOf';
import { stableOrder } from './internal/stableOrder';
import { toKeyOrder } from './internal/toKeyOrder';
import { toKeyReader } from './internal/toKeyReader';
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
export function orderBy<T, K>(
  items: Iterable<T>,
  keys: (item: T, index: number) => K,
  orders?: SortOrder<K>,
): T[];
export function orderBy<T, P extends keyof T>(items: Iterable<T>, keys: P, orders?: SortOrder<T[P]>): T[];
export function orderBy<T, P extends PropertyKey>(
  items: Iterable<T>,
  keys: SortPath<T, P>,
  orders?: SortOrder<PropertyAt<T, P>>,
): T[];
export function orderBy<T, P extends PropertyKey, const K extends readonly unknown[] = []>(
  items: Iterable<T>,
  keys: SortPath<T, P> | SortKeys<T, K>,
  orders?: SortOrder | readonly SortOrder[],
): T[];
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
  assertIterable('orderBy', items);
  if (isWorthTuning(items)) return fastOrderBy(items, listOf(keys), listOf(orders));

  const readers = listOf(keys).map((key) => toKeyReader('orderBy', key));
  let rows = [...items].map((item, index) => ({ item, keys: readers.map((read) => read(item, index)) }));
  // Each pass is stable, so a key that was sorted by earlier is left to break ties.
  for (let level = readers.length - 1; level >= 0; level--) {
    const cmp = toKeyOrder('orderBy', listOf(orders)[level]);
    const column = rows.map((row) => row.keys[level]);
    if (cmp === compare || cmp === compareDescending) for (const key of column) rankOf('orderBy', key);
    rows = stableOrder(column, cmp).map((index) => rows[index]!);
  }
  return rows.map(({ item }) => item);
}
