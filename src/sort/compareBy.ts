import { readerOf } from '../internal/names/readers';
import type { Comparator } from '../internal/order/Comparator';
import { checkedOrder } from './internal/checkedOrder';
import { compareDescending } from './internal/compareDescending';
import { listOf } from './internal/listOf';
import { toKeyOrder } from './internal/toKeyOrder';
import type { ShortPath, SortOrder, SortPath } from './internal/types';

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
 * @keywords comparator from key, comparing, thenBy, ascend, cmp.Or
 * @example
 * const longestFirst = compareBy(['length', (grain) => grain], ['desc', 'asc']);
 * ['rye', 'corn', 'oat'].sort(longestFirst); // => ['corn', 'oat', 'rye']
 */
export function compareBy<T, P extends PropertyKey = ShortPath<T>>(
  keys:
    | ((item: T) => unknown)
    | NoInfer<keyof T>
    | SortPath<NoInfer<T>, P>
    | readonly (((item: T) => unknown) | NoInfer<keyof T> | SortPath<NoInfer<T>, P>)[],
  orders?: SortOrder | readonly SortOrder[],
): Comparator<T> {
  const levels = listOf(keys).map((key, level) => ({
    read: typeof key === 'function' ? key : readerOf('compareBy', key),
    cmp: checkedOrder('compareBy', toKeyOrder('compareBy', listOf(orders)[level]), compareDescending),
  }));

  return (a, b) => {
    for (const { read, cmp } of levels) {
      const order = cmp(read(a), read(b));
      if (order) return order;
    }
    return 0;
  };
}
