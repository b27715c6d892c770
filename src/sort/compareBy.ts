import { rankOf } from '../internal/order/rankOf';
import type { Comparator } from '../internal/order/Comparator';
import { listOf } from './internal/listOf';
import { toKeyOrder } from './internal/toKeyOrder';
import { toKeyReader } from './internal/toKeyReader';
import type { SortKey, SortOrder } from './internal/types';

export type { SortOrder };

/**
 * Makes a comparator of items from their keys, for a sorted container, a binary search or the built-in sort.
 *
 * Its order is that of {@link orderBy}, which is the faster way to sort, because a comparator has to compute keys
 * anew for every pair. A key function gets the item alone. A comparison is O(k) in the number of keys.
 *
 * @param keys - A function or a property name, or an array of them in which later keys break ties.
 * @param orders - The order of each key, by position. A key without one ascends, so a lone order is the first key's.
 * @returns A comparator of two items.
 * @example
 * const longestFirst = compareBy(['length', (grain) => grain], ['desc', 'asc']);
 * ['rye', 'corn', 'oat'].sort(longestFirst); // => ['corn', 'oat', 'rye']
 */
export function compareBy<T>(
  keys: ((item: T) => unknown) | NoInfer<keyof T> | readonly (((item: T) => unknown) | NoInfer<keyof T>)[],
  orders?: SortOrder | readonly SortOrder[],
): Comparator<T> {
  const levels = listOf(keys).map((key, level) => ({
    read: toKeyReader('compareBy', key as SortKey<T>) as (item: T) => unknown,
    cmp: toKeyOrder('compareBy', listOf(orders)[level]),
    isDefault: typeof listOf(orders)[level] !== 'function',
  }));
  return (a, b) => {
    for (const { read, cmp, isDefault } of levels) {
      const left = read(a);
      const right = read(b);
      if (isDefault) {
        // Ranking the keys here reports one that has no order under this function's name.
        rankOf('compareBy', left);
        rankOf('compareBy', right);
      }
      const order = cmp(left, right);
      if (order) return order;
    }
    return 0;
  };
}
