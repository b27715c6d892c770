import { asArray } from '../internal/iteration/asArray';
import { compare } from './compare';
import { listOf } from './internal/listOf';
import { readKeys } from './internal/readKeys';
import { sortByColumns } from './internal/sortByColumns';
import { toColumn } from './internal/toColumn';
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
 * @example
 * sortBy(['barley', 'rye', 'corn', 'oat'], 'length'); // => ['rye', 'oat', 'corn', 'barley']
 * sortBy(['rye', 'corn', 'oat'], ['length', (grain) => grain]); // => ['oat', 'rye', 'corn']
 */
export function sortBy<T>(items: Iterable<T>, keys: SortKey<T> | readonly SortKey<T>[]): T[] {
  const array = asArray('sortBy', items);
  const columns = listOf(keys).map((key) => toColumn('sortBy', readKeys('sortBy', array, key), compare));
  return sortByColumns(array, columns);
}
