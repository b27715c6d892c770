import { assertIterable } from '../internal/checks/collections';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Lists every item of a map of groups beside its group's key.
 *
 * An empty group leaves no trace. O(n) in all the items and groups.
 *
 * @param groups - A map of arrays or other iterables, such as {@link maps.groupBy} gives.
 * @returns An array of `[key, item]` pairs, group by group.
 * @keywords flatten groups, explode, unnest, multimap to pairs
 * @example
 * maps.ungroup(new Map([['a', [1, 2]], ['b', [3]]])); // => [['a', 1], ['a', 2], ['b', 3]]
 */
export function ungroup<K = any, T = any>(groups: MapLike<K, Iterable<T>>): [key: K, item: T][] {
  assertMap('maps.ungroup', groups, 'groups');

  const pairs: [K, T][] = [];
  for (const [key, group] of groups) {
    assertIterable('maps.ungroup', group, 'each group');
    for (const item of group) pairs.push([key, item]);
  }
  return pairs;
}
