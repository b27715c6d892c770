import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { collectGroups } from '../internal/grouping/collectGroups';

/**
 * Collects the items that share a key into a Map of arrays.
 *
 * Unlike the object that {@link groupBy} gives, the Map takes keys of every type, and lists them in first-seen
 * order even when they are integers. O(n).
 *
 * @param items - The items to group.
 * @param getKey - Gives the key of an item's group.
 * @returns The groups, each in the input's order. None is empty.
 * @example
 * maps.groupBy(['corn', 'oat', 'rye'], (grain) => grain.length); // => new Map([[4, ['corn']], [3, ['oat', 'rye']]])
 */
export function groupBy<T, K>(items: Iterable<T>, getKey: (item: T, index: number) => K): Map<K, T[]> {
  assertIterable('maps.groupBy', items);
  assertFunction('maps.groupBy', getKey, 'getKey');
  return collectGroups(items, getKey);
}
