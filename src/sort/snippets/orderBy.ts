import type { GetKey } from '../../internal/names/GetKey';
import { toKeyOrder } from '../internal/toKeyOrder';
import type { SortOrder } from '../internal/types';

/**
 * Sorts items into a new array by one or more keys, each in an order of its own. Each key is computed once per item.
 *
 * With `'asc'` and `'desc'` alike, missing keys go last and ties keep the input's order.
 *
 * @param getKeys - A function, or an array of them in which later keys break ties.
 * @param orders - The order of each key, by position. A key without one ascends.
 * @example
 * orderBy(['rye', 'corn', 'oat'], [(grain) => grain.length, (grain) => grain], ['desc', 'asc']);
 * // => ['corn', 'oat', 'rye']
 */
export function orderBy<T>(
  items: Iterable<T>,
  getKeys: GetKey<T> | readonly GetKey<T>[],
  orders: SortOrder | readonly SortOrder[] = [],
): T[] {
  const readers = [getKeys].flat();
  const comparators = readers.map((_, level) => toKeyOrder('orderBy', [orders].flat()[level]));
  const rows = Array.from(items, (item, index) => ({ item, keys: readers.map((read) => read(item, index)) }));

  rows.sort((a, b) => {
    for (const [level, cmp] of comparators.entries()) {
      const result = cmp(a.keys[level], b.keys[level]);
      if (result) return result;
    }
    return 0;
  });
  return rows.map(({ item }) => item);
}
