import { assertIterable } from '../internal/checks/collections';
import type { GetKey } from '../internal/names/GetKey';
import type { PropertyAt, PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';

/**
 * Counts how many items have each key.
 *
 * To count the items themselves, use {@link maps.frequencies}. Objects are distinct keys even when they look
 * alike: for a Date, or a key of several fields, use {@link compositeKey}. O(n).
 *
 * @param items - The items to count.
 * @param getKey - Gives the key that an item counts towards, or names the property that holds it.
 * @returns The counts, with the keys in first-seen order.
 * @example
 * maps.countBy([1, 2, 3], (n) => n > 1); // => new Map([[false, 1], [true, 2]])
 * maps.countBy([{ paid: true }, { paid: true }], 'paid'); // => new Map([[true, 2]])
 */
export function countBy<T = any, const P = keyof T>(
  items: Iterable<T>,
  name: PropertyName<T, P>,
): Map<PropertyAt<T, P>, number>;
export function countBy<T = any, K = unknown>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
): Map<K, number>;
export function countBy<T, K>(items: Iterable<T>, getKey: GetKey<T, K> | PropertyName<T>): Map<K, number> {
  assertIterable('maps.countBy', items);
  if (typeof getKey !== 'function') return countBy(items, readerOf<K>('maps.countBy', getKey));

  const counts = new Map<K, number>();
  let index = 0;
  for (const item of items) {
    const key = getKey(item, index++);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}
