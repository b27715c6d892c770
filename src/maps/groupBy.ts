import { assertIterable } from '../internal/checks/collections';
import type { GetKey } from '../internal/names/GetKey';
import type { PropertyAt, PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';

/**
 * Collects the items that share a key into a Map of arrays.
 *
 * Unlike the object that {@link groupBy} gives, the Map takes keys of every type, and lists them in first-seen
 * order even when they are integers. Objects are distinct keys even when they look alike: for a Date, or a key of
 * several fields, use {@link compositeKey}. It groups by one key; {@link maps.rollup} nests groups. O(n).
 *
 * @param items - The items to group.
 * @param getKey - Gives the key of an item's group, or names the property that holds it.
 * @returns The groups, each in the input's order. None is empty.
 * @keywords Map.groupBy, group by an object key, d3 group
 * @example
 * maps.groupBy(['corn', 'oat', 'rye'], (grain) => grain.length); // => new Map([[4, ['corn']], [3, ['oat', 'rye']]])
 * maps.groupBy([{ paid: true }, { paid: false }], 'paid').get(false); // => [{ paid: false }]
 */
export function groupBy<T = any, const P = keyof T>(
  items: Iterable<T>,
  name: PropertyName<T, P>,
): Map<PropertyAt<T, P>, T[]>;
export function groupBy<T = any, K = unknown>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
): Map<K, T[]>;
export function groupBy<T, K>(items: Iterable<T>, getKey: GetKey<T, K> | PropertyName<T>): Map<K, T[]> {
  assertIterable('maps.groupBy', items);
  if (typeof getKey !== 'function') return groupBy(items, readerOf<K>('maps.groupBy', getKey));

  const groups = new Map<K, T[]>();
  let index = 0;
  for (const item of items) {
    const key = getKey(item, index++);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
