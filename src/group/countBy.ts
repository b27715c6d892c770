import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { setOwn } from '../internal/objects/setOwn';
import type { Keyed } from '../internal/objects/Keyed';
import { BARE_LENGTH } from './internal/bareLength';

/**
 * Counts how many items have each key, in an object.
 *
 * Any key is safe, `constructor` and `__proto__` included. To keep the keys' types and their first-seen order, use
 * {@link maps.countBy}. O(n).
 *
 * @param items - The items to count.
 * @param getKey - Gives the name that an item counts towards.
 * @returns A plain object of counts, none of them 0.
 * @example
 * countBy([1, 2, 3], (n) => (n % 2 ? 'odd' : 'even')); // => { odd: 2, even: 1 }
 */
export function countBy<T, K extends PropertyKey>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
): Keyed<K, number> {
  assertIterable('countBy', items);
  assertFunction('countBy', getKey, 'getKey');
  if (Array.isArray(items)) return countArray(items, getKey);
  // While it has no prototype, no key is special.
  const counts: Record<K, number> = Object.create(null);
  let index = 0;

  for (const item of items) {
    const key = getKey(item, index++);
    counts[key] = (counts[key] ?? 0) + 1;
  }
  return Object.setPrototypeOf(counts, Object.prototype);
}

function countArray<T, K extends PropertyKey>(
  array: readonly T[],
  getKey: (item: T, index: number) => K,
): Record<K, number> {
  const isBare = array.length >= BARE_LENGTH;
  const counts: Record<K, number> = isBare ? Object.create(null) : {};

  for (let index = 0; index < array.length; index++) {
    const key = getKey(array[index], index);
    const count = counts[key];
    if (count === undefined) counts[key] = 1;
    else if (isBare || Object.hasOwn(counts, key)) counts[key] = count + 1;
    else setOwn(counts, key, 1);
  }
  return isBare ? Object.setPrototypeOf(counts, Object.prototype) : counts;
}
