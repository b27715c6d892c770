import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Transforms each item inside a map of groups.
 *
 * To transform a group as a whole, use {@link maps.mapValues}. O(n) in all the items and groups.
 *
 * @param groups - A map of arrays or other iterables, such as {@link maps.groupBy} gives.
 * @param fn - Gets each item and the key of its group.
 * @returns A new Map of new arrays, with the same keys and lengths.
 * @keywords map inside groups, transform grouped items, map a multimap
 * @example
 * maps.mapGroups(new Map([['src', ['a.js', 'b.js']]]), (file, folder) => `${folder}/${file}`);
 * // => new Map([['src', ['src/a.js', 'src/b.js']]])
 */
export function mapGroups<K = any, T = any, R = unknown>(
  groups: MapLike<K, Iterable<T>>,
  fn: (item: T, key: K) => R,
): Map<K, R[]> {
  assertMap('maps.mapGroups', groups, 'groups');
  assertFunction('maps.mapGroups', fn);

  const result = new Map<K, R[]>();
  for (const [key, group] of groups) {
    assertIterable('maps.mapGroups', group, 'each group');
    const mapped: R[] = [];
    for (const item of group) mapped.push(fn(item, key));
    result.set(key, mapped);
  }
  return result;
}
