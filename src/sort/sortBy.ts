import { assertIterable } from '../internal/checks/assertIterable';
import { ownArguments } from '../internal/names/ownArguments';
import { rankOf } from '../internal/order/rankOf';
import { compare } from './compare';
import { fastSortBy, isWorthTuning } from './fast/sorts';
import { toKeyReader } from './internal/toKeyReader';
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
  T,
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
  const given = keys.length > 1 ? ownArguments(items, keys) : keys;
  if (given.length === 0) return sortBy(items, (item) => item);
  if (isWorthTuning(items)) return fastSortBy(items, given);

  const readers = given.flat().map((key) => toKeyReader('sortBy', key as SortKey<T>));
  const rows = [...items].map((item, index) => ({ item, keys: readers.map((read) => read(item, index)) }));
  for (const row of rows) for (const key of row.keys) rankOf('sortBy', key);
  return rows.sort((a, b) => compare(a.keys, b.keys)).map(({ item }) => item);
}
