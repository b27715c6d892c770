import { assertIterable } from '../internal/checks/collections';
import { assertKey } from '../internal/checks/kinds';
import type { GetKey } from '../internal/names/GetKey';
import type { PropertyAt, PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import type { Grouped, GroupKey, GroupName } from '../internal/objects/Grouped';
import { setOwn } from '../internal/objects/ownKeys';
import { isShortList } from './internal/isShortList';

/**
 * Indexes items by a key, in an object.
 *
 * Of the items that share a key the last wins: {@link groupBy} keeps them all. Any key is safe, `__proto__`
 * included. To keep the keys' types and their first-seen order, use {@link maps.keyBy}. O(n).
 *
 * @param items - The items to index.
 * @param getKey - Gives the name that an item is stored under, or names the property that holds it.
 * @returns A plain object from key to item.
 * @throws A `TypeError` for a key that is an object with no text of its own: {@link maps.keyBy} takes those.
 * @keywords indexBy, lookup table, array to object, index by id, objectify
 * @example
 * keyBy([{ id: 'a', kg: 2 }, { id: 'b', kg: 5 }], (row) => row.id); // => { a: { id: 'a', kg: 2 }, b: { id: 'b', kg: 5 } }
 * keyBy([{ id: 7, kg: 2 }], 'id'); // => { 7: { id: 7, kg: 2 } }
 */
export function keyBy<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  name: PropertyName<T, P>,
): Grouped<GroupName<PropertyAt<T, P>>, T>;
export function keyBy<T = any, K extends PropertyKey = PropertyKey>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
): Grouped<K, T>;
export function keyBy<T = any, K extends GroupKey = GroupKey>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
): Grouped<GroupName<K>, T>;
export function keyBy<T, K extends GroupKey, P extends PropertyKey>(
  items: Iterable<T>,
  key: GetKey<T, K> | PropertyName<T, P>,
): Grouped<GroupName<K | PropertyAt<T, P>>, T>;
export function keyBy<T>(items: Iterable<T>, getKey: GetKey<T, PropertyKey> | PropertyName<T>): object {
  assertIterable('keyBy', items);
  if (typeof getKey !== 'function') return keyBy(items, readerOf<PropertyKey>('keyBy', getKey));

  // With no prototype, `__proto__` and `constructor` are keys like any other.
  const isBare = !isShortList(items);
  const byKey: Record<PropertyKey, T> = isBare ? Object.create(null) : {};
  let index = 0;
  for (const item of items) {
    const key = getKey(item, index++);
    assertKey('keyBy', key, 'use maps.keyBy');
    if (isBare) byKey[key] = item;
    else setOwn(byKey, key, item);
  }
  return isBare ? Object.setPrototypeOf(byKey, Object.prototype) : byKey;
}
