import { assertIterable } from '../internal/checks/assertIterable';
import { compare } from './compare';
import { fastSortBy } from './fast/sortBy';
import { toKeyReader } from './internal/toKeyReader';
import type { SortKey } from './internal/types';

export type { SortKey };

/**
 * Sorts items in ascending order of one or more keys.
 *
 * Keys are ordered by {@link compare}, so missing ones go last, and ties keep the input's order. Each key is
 * computed once per item. For other orders, use {@link orderBy}. O(n log n), and about O(n) on many items whose
 * keys are numbers or Dates.
 *
 * @param items - The items to sort.
 * @param keys - A function or a property name, or an array of them in which later keys break ties.
 * @returns A sorted copy.
 * @keywords sort by key, sort by property, sorted, SortFunc
 * @example
 * sortBy(['barley', 'rye', 'corn', 'oat'], 'length'); // => ['rye', 'oat', 'corn', 'barley']
 * sortBy(['rye', 'corn', 'oat'], ['length', (grain) => grain]); // => ['oat', 'rye', 'corn']
 */
export function sortBy<T>(items: Iterable<T>, ...keys: (SortKey<T> | readonly SortKey<T>[])[]): T[] {
  assertIterable('sortBy', items);
  const readers = keys.flat().map((key) => toKeyReader('sortBy', key as SortKey<T>));
  if (Array.isArray(items)) return fastSortBy(items, readers);

  const rows = [...items].map((item, index) => ({ item, keys: readers.map((read) => read(item, index)) }));
  return rows.sort((a, b) => compare(a.keys, b.keys)).map(({ item }) => item);
}
