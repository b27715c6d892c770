import { assertIterable } from '../internal/checks/assertIterable';
import { assertKey } from '../internal/checks/assertKey';
import type { GetKey } from '../internal/names/GetKey';
import type { PropertyAt, PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readerOf';
import type { Keyed } from '../internal/objects/Keyed';
import { fastGroupBy } from './fast/groupBy';

/**
 * Collects the items that share a key into an object of arrays.
 *
 * Any key is safe, `__proto__` and `constructor` included. As in every object, number keys become strings and
 * integer-like keys are listed first, in ascending order. O(n).
 *
 * @param items - The items to group.
 * @param getKey - Gives the name of an item's group, or names the property that holds it.
 * @returns A plain object. Each group is in the input's order, and none is empty.
 * @keywords bucket, categorize, classify, group by key
 * @example
 * groupBy(['oat', 'rye', 'corn'], (grain) => grain.length); // => { 3: ['oat', 'rye'], 4: ['corn'] }
 * groupBy([{ crop: 'oat' }, { crop: 'rye' }], 'crop').rye; // => [{ crop: 'rye' }]
 */
export function groupBy<T, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  name: PropertyName<T, P>,
): Keyed<PropertyAt<T, P> & PropertyKey, T[]>;
export function groupBy<T, K extends PropertyKey>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
): Keyed<K, T[]>;
export function groupBy<T, K extends PropertyKey>(
  items: Iterable<T>,
  getKey: GetKey<T, K> | PropertyName<T>,
): Keyed<K, T[]> {
  assertIterable('groupBy', items);
  if (typeof getKey !== 'function') return groupBy(items, readerOf<K>('groupBy', getKey));
  if (Array.isArray(items)) return fastGroupBy(items, getKey);

  // With no prototype, `__proto__` and `constructor` are keys like any other.
  const groups: Record<K, T[]> = Object.create(null);
  let index = 0;
  for (const item of items) {
    const key = getKey(item, index++);
    assertKey('groupBy', key, 'use maps.groupBy');
    (groups[key] ??= []).push(item);
  }
  return { ...groups };
}
