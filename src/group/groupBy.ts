import { assertFunction } from '../internal/assertFunction';
import { assertIterable } from '../internal/assertIterable';
import { setOwn } from '../internal/setOwn';
import type { Keyed } from '../internal/types';

/**
 * Collects the items that share a key into an object of arrays.
 *
 * Any key is safe, `__proto__` and `constructor` included. As in every object, number keys become strings and
 * integer-like keys are listed first, in ascending order. O(n).
 *
 * @param items - The items to group.
 * @param getKey - Gives the name of an item's group.
 * @returns A plain object. Each group is in the input's order, and none is empty.
 * @example
 * groupBy(['oat', 'rye', 'corn'], (grain) => grain.length); // => { 3: ['oat', 'rye'], 4: ['corn'] }
 */
export function groupBy<T, K extends PropertyKey>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
): Keyed<K, T[]> {
  assertIterable('groupBy', items);
  assertFunction('groupBy', getKey);
  const groups = {} as Record<K, T[]>;
  let index = 0;

  for (const item of items) {
    const key = getKey(item, index++);
    if (Object.hasOwn(groups, key)) groups[key].push(item);
    else setOwn(groups, key, [item]);
  }
  return groups;
}
