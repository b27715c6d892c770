import { assertIterable } from '../internal/checks/collections';
import { dropCallbackArguments } from '../internal/names/callbackArguments';
import { listOf } from './internal/listOf';
import { readKeys } from './internal/readKeys';
import { sortByColumns } from './internal/sortByColumns';
import { type SortColumn, toColumn } from './internal/toColumn';
import type { MoreSortKeys, SortKey, SortKeys, SortPath } from './internal/types';

export type { SortKey };

/**
 * Sorts items in ascending order of one or more keys.
 *
 * Keys are ordered by {@link compare}, so missing ones go last, and ties keep the input's order. Each key is
 * computed once per item. For other orders, use {@link orderBy}. O(n log n).
 *
 * @param items - The items to sort.
 * @param keys - Functions or property names, one by one or in an array. Later keys break ties. With none, the items
 * themselves are sorted, but an empty array leaves their order as it is.
 * @returns A sorted copy.
 * @keywords sort by key, sort by property, sort objects, sort by several fields, sorted, SortFunc
 * @example
 * sortBy(['barley', 'rye', 'corn', 'oat'], 'length'); // => ['rye', 'oat', 'corn', 'barley']
 * sortBy(['rye', 'corn', 'oat'], 'length', (grain) => grain); // => ['oat', 'rye', 'corn']
 * sortBy([{ at: { x: 2 } }, { at: { x: 1 } }], 'at.x'); // => [{ at: { x: 1 } }, { at: { x: 2 } }]
 * sortBy([10, 9]); // => [9, 10]
 */
export function sortBy<
  T = any,
  P extends PropertyKey = never,
  const K extends readonly unknown[] = [],
  const More extends unknown[] = never[],
>(
  items: Iterable<T>,
  keys?:
    SortKey<T> | readonly SortKey<T>[] | SortPath<T, P> | SortKeys<T, K> | (number extends P ? P : never),
  ...more: MoreSortKeys<T, More>
): T[];
export function sortBy<T>(items: Iterable<T>, ...keys: (SortKey<T> | readonly SortKey<T>[])[]): T[] {
  assertIterable('sortBy', items);
  dropCallbackArguments(items, keys);
  if (keys.length === 0) return sortBy(items, (item) => item);

  const array: readonly T[] = Array.isArray(items) ? items : [...items];
  const columns: SortColumn[] = [];
  // `keys.flat()` would take as long as sorting ten items does.
  for (const given of keys) {
    for (const key of listOf(given)) columns.push(toColumn('sortBy', readKeys('sortBy', array, key)));
  }
  return sortByColumns(array, columns);
}
