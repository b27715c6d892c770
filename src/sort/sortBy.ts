import { asArray } from '../internal/asArray';
import { rankOf } from '../internal/rankOf';
import { sortedOrder } from './internal/sortedOrder';
import { toKeyReader } from './internal/toKeyReader';
import type { SortKey } from './internal/types';

export type { SortKey };

/**
 * Sorts items in ascending order of one or more keys.
 *
 * Keys are ordered by {@link compare}, so missing ones go last, and ties keep the input's order. Each key is
 * computed once per item. O(n log n), and O(n) on many items whose keys are all numbers or Dates.
 *
 * @param items - The items to sort.
 * @param keys - A function or a property name, or an array of them in which later keys break ties.
 * @returns A sorted copy.
 * @example
 * sortBy(['barley', 'rye', 'corn', 'oat'], 'length'); // => ['rye', 'oat', 'corn', 'barley']
 * sortBy(['rye', 'corn', 'oat'], ['length', (grain) => grain]); // => ['oat', 'rye', 'corn']
 */
export function sortBy<T>(items: Iterable<T>, keys: SortKey<T> | readonly SortKey<T>[]): T[] {
  const readers = (Array.isArray(keys) ? keys : [keys]).map((key: SortKey<T>) => toKeyReader('sortBy', key));
  const array = asArray('sortBy', items);
  const columns = readers.map((read) => {
    const column = Array<unknown>(array.length);
    for (let index = 0; index < column.length; index++) {
      // Ranking a key here reports one that has no order under this function's name.
      rankOf('sortBy', (column[index] = read(array[index], index)));
    }
    return column;
  });

  const order = sortedOrder(array.length, columns);
  const sorted = Array<T>(array.length);
  for (let index = 0; index < sorted.length; index++) sorted[index] = array[order[index]];
  return sorted;
}
