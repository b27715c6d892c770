import type { Comparator } from '../../internal/order/Comparator';
import { toKeyOrder } from '../internal/toKeyOrder';
import type { SortOrder } from '../internal/types';

/**
 * Makes a comparator of items from their keys, which it computes anew for every pair.
 *
 * With `'asc'` and `'desc'` alike, missing keys go last.
 *
 * @param getKeys - A function, or an array of them in which later keys break ties.
 * @param orders - The order of each key, by position. A key without one ascends.
 * @example
 * ['rye', 'corn', 'oat'].sort(compareBy((grain) => grain.length, 'desc')); // => ['corn', 'rye', 'oat']
 */
export function compareBy<T>(
  getKeys: ((item: T) => unknown) | readonly ((item: T) => unknown)[],
  orders: SortOrder | readonly SortOrder[] = [],
): Comparator<T> {
  const levels = [getKeys]
    .flat()
    .map((getKey, level) => ({ getKey, cmp: toKeyOrder('compareBy', [orders].flat()[level]) }));

  return (a, b) => {
    for (const { getKey, cmp } of levels) {
      const result = cmp(getKey(a), getKey(b));
      if (result) return result;
    }
    return 0;
  };
}
