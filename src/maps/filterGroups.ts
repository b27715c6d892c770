import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import type { Narrowed } from '../internal/values/Narrowed';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Keeps the items that pass a test inside a map of groups, and drops the groups left empty.
 *
 * A type guard narrows the items. To test a group as a whole, use {@link maps.filter}. O(n) in all the items and
 * groups.
 *
 * @param groups - A map of arrays or other iterables, such as {@link maps.groupBy} gives.
 * @param test - Gets each item and the key of its group.
 * @returns A new Map of new arrays, none of them empty.
 * @keywords filter inside groups, remove empty groups, filter a multimap
 * @example
 * maps.filterGroups(new Map([['mon', [3, 40]], ['tue', [5]]]), (ms) => ms > 10); // => new Map([['mon', [40]]])
 */
export function filterGroups<K = any, T = any, S extends T = T>(
  groups: MapLike<K, Iterable<T>>,
  test: (item: NoInfer<T>, key: K) => item is S,
): Map<K, S[]>;
export function filterGroups<K, T extends Wide, S extends Wide, Wide>(
  groups: MapLike<K, Iterable<T>>,
  test: (item: Wide, key: K) => item is S,
): Map<K, Narrowed<T, S>[]>;
export function filterGroups<K = any, T = any>(
  groups: MapLike<K, Iterable<T>>,
  test: (item: T, key: K) => unknown,
): Map<K, T[]>;
export function filterGroups<K, T>(
  groups: MapLike<K, Iterable<T>>,
  test: (item: T, key: K) => unknown,
): Map<K, T[]> {
  assertMap('maps.filterGroups', groups, 'groups');
  assertTest('maps.filterGroups', test);

  const result = new Map<K, T[]>();
  for (const [key, group] of groups) {
    assertIterable('maps.filterGroups', group, 'each group');
    const kept = [...group].filter((item) => test(item, key));
    if (kept.length > 0) result.set(key, kept);
  }
  return result;
}
