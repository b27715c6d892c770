import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import { assertOrderable } from '../internal/order/assertOrderable';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from '../sort/compare';
import { assertMap } from './internal/assertMap';
import { twoSided } from './internal/twoSided';
import type { MapLike } from './internal/types';

/**
 * Sorts the items inside each group of a map.
 *
 * The groups themselves stay in order: {@link maps.sortByKey} moves those. The sort is stable. O(n log n) in all
 * the items.
 *
 * @param groups - A map of arrays or other iterables, such as {@link maps.groupBy} gives.
 * @param cmp - Compares two items. By default {@link compare}. As in `Array#sort`, `undefined` items go last
 * without being passed to it.
 * @returns A new Map of sorted copies.
 * @keywords sort inside groups, order each bucket, sort a multimap
 * @example
 * maps.sortGroups(new Map([['mon', [10, 9]], ['tue', [3, 1]]])); // => new Map([['mon', [9, 10]], ['tue', [1, 3]]])
 */
export function sortGroups<K = any, T = any>(
  groups: MapLike<K, Iterable<T>>,
  cmp?: Comparator<T>,
): Map<K, T[]> {
  assertMap('maps.sortGroups', groups, 'groups');
  if (cmp !== undefined) assertFunction('maps.sortGroups', cmp, 'cmp');

  const result = new Map<K, T[]>();
  for (const [key, group] of groups) {
    assertIterable('maps.sortGroups', group, 'each group');
    const items = [...group];
    if (cmp === undefined) assertOrderable('maps.sortGroups', items);
    result.set(key, items.sort(twoSided(cmp ?? compare)));
  }
  return result;
}
