import { assertIterable } from '../internal/checks/collections';
import { assertKey } from '../internal/checks/kinds';
import { byIndex } from '../internal/iteration/byIndex';
import type { GetKey } from '../internal/names/GetKey';
import type { PropertyAt, PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import type { Grouped, GroupKey, GroupName } from '../internal/objects/Grouped';
import { setOwn } from '../internal/objects/ownKeys';
import { isShortList } from './internal/isShortList';

/**
 * Collects the items that share a key into an object of arrays.
 *
 * For the groups alone, as a list, use {@link partitionBy}.
 * Any key is safe, `__proto__` and `constructor` included. As in every object, a number, a boolean or `undefined`
 * becomes its text, and integer-like keys are listed first, in ascending order. To group by two fields or by a Date,
 * use {@link compositeKey}. O(n).
 *
 * @param items - The items to group.
 * @param getKey - Gives the name of an item's group, or names the property that holds it.
 * @returns A plain object. Each group is in the input's order, and none is empty.
 * @throws A `TypeError` for a key that is an object with no text of its own: {@link maps.groupBy} takes those.
 * @keywords bucket, categorize, classify, group by key
 * @example
 * groupBy(['oat', 'rye', 'corn'], (grain) => grain.length); // => { 3: ['oat', 'rye'], 4: ['corn'] }
 * groupBy([{ crop: 'oat' }, { crop: 'rye' }], 'crop').rye; // => [{ crop: 'rye' }]
 */
export function groupBy<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  name: PropertyName<T, P>,
): Grouped<GroupName<PropertyAt<T, P>>, T[]>;
export function groupBy<T = any, K extends PropertyKey = PropertyKey>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
): Grouped<K, T[]>;
export function groupBy<T = any, K extends GroupKey = GroupKey>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
): Grouped<GroupName<K>, T[]>;
export function groupBy<T, K extends GroupKey, P extends PropertyKey>(
  items: Iterable<T>,
  key: GetKey<T, K> | PropertyName<T, P>,
): Grouped<GroupName<K | PropertyAt<T, P>>, T[]>;
export function groupBy<T>(items: Iterable<T>, getKey: GetKey<T, PropertyKey> | PropertyName<T>): object {
  assertIterable('groupBy', items);
  if (typeof getKey !== 'function') return groupBy(items, readerOf<PropertyKey>('groupBy', getKey));

  // With no prototype, `__proto__` and `constructor` are keys like any other.
  const isBare = !isShortList(items);
  const groups: Record<PropertyKey, T[]> = isBare ? Object.create(null) : {};
  let index = 0;
  for (const item of byIndex(items)) {
    const key = getKey(item, index++);
    assertKey('groupBy', key, 'use maps.groupBy');
    const group = groups[key];
    if (group === undefined) groups[key] = [item];
    else if (isBare || Object.prototype.hasOwnProperty.call(groups, key)) group.push(item);
    else setOwn(groups, key, [item]);
  }
  return isBare ? Object.setPrototypeOf(groups, Object.prototype) : groups;
}
