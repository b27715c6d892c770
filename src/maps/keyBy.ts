import { assertIterable } from '../internal/checks/collections';
import type { GetKey } from '../internal/names/GetKey';
import type { PropertyAt, PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';

/**
 * Indexes items by a key, for lookup.
 *
 * Of the items that share a key the last wins, at the position of the first. To keep them all, use
 * {@link maps.groupBy}. For a Date, or a key of several fields, use {@link compositeKey}. O(n).
 *
 * @param items - The items to index.
 * @param getKey - Gives the key that an item is stored under, or names the property that holds it.
 * @returns A Map from key to item.
 * @example
 * maps.keyBy([{ id: 7 }, { id: 2 }], (row) => row.id); // => new Map([[7, { id: 7 }], [2, { id: 2 }]])
 * maps.keyBy([{ id: 7, kg: 2 }], 'id').get(7); // => { id: 7, kg: 2 }
 */
export function keyBy<T = any, const P = keyof T>(
  items: Iterable<T>,
  name: PropertyName<T, P>,
): Map<PropertyAt<T, P>, T>;
export function keyBy<T = any, K = unknown>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
): Map<K, T>;
export function keyBy<T, K>(items: Iterable<T>, getKey: GetKey<T, K> | PropertyName<T>): Map<K, T> {
  assertIterable('maps.keyBy', items);
  if (typeof getKey !== 'function') return keyBy(items, readerOf<K>('maps.keyBy', getKey));

  const result = new Map<K, T>();
  let index = 0;
  for (const item of items) result.set(getKey(item, index++), item);
  return result;
}
