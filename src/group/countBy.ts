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
 * Counts how many items have each key, in an object.
 *
 * Any key is safe, `constructor` and `__proto__` included. To keep the keys' types and their first-seen order, use
 * {@link maps.countBy}. O(n).
 *
 * @param items - The items to count.
 * @param getKey - Gives the name that an item counts towards, or names the property that holds it.
 * @returns A plain object of counts, none of them 0.
 * @throws A `TypeError` for a key that is an object with no text of its own: {@link maps.countBy} takes those.
 * @keywords tally, histogram, frequencies, Counter, count per category
 * @example
 * countBy([1, 2, 3], (n) => (n % 2 ? 'odd' : 'even')); // => { odd: 2, even: 1 }
 * countBy([{ paid: true }, { paid: false }, { paid: true }], 'paid'); // => { true: 2, false: 1 }
 */
export function countBy<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  name: PropertyName<T, P>,
): Grouped<GroupName<PropertyAt<T, P>>, number>;
export function countBy<T = any, K extends PropertyKey = PropertyKey>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
): Grouped<K, number>;
export function countBy<T = any, K extends GroupKey = GroupKey>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
): Grouped<GroupName<K>, number>;
export function countBy<T, K extends GroupKey, P extends PropertyKey>(
  items: Iterable<T>,
  key: GetKey<T, K> | PropertyName<T, P>,
): Grouped<GroupName<K | PropertyAt<T, P>>, number>;
export function countBy<T>(items: Iterable<T>, getKey: GetKey<T, PropertyKey> | PropertyName<T>): object {
  assertIterable('countBy', items);
  if (typeof getKey !== 'function') return countBy(items, readerOf<PropertyKey>('countBy', getKey));

  // With no prototype, `__proto__` and `constructor` are keys like any other.
  const isBare = !isShortList(items);
  const counts: Record<PropertyKey, number> = isBare ? Object.create(null) : {};
  let index = 0;
  for (const item of byIndex(items)) {
    const key = getKey(item, index++);
    assertKey('countBy', key, 'use maps.countBy');
    const count = counts[key];
    if (count === undefined) counts[key] = 1;
    else if (isBare || Object.hasOwn(counts, key)) counts[key] = count + 1;
    else setOwn(counts, key, 1);
  }
  return isBare ? Object.setPrototypeOf(counts, Object.prototype) : counts;
}
