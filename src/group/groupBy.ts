import { asArray } from '../internal/iteration/asArray';
import { assertFunction } from '../internal/checks/assertFunction';
import { setOwn } from '../internal/objects/setOwn';
import type { Keyed } from '../internal/objects/Keyed';
import { BARE_LENGTH } from './internal/bareLength';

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
  assertFunction('groupBy', getKey, 'getKey');
  const array = asArray('groupBy', items);
  const isBare = array.length >= BARE_LENGTH;
  const groups: Record<K, T[]> = isBare ? Object.create(null) : {};

  for (let index = 0; index < array.length; index++) {
    const item = array[index];
    const key = getKey(item, index);
    const group = groups[key];
    if (group === undefined) groups[key] = [item];
    else if (isBare || Object.hasOwn(groups, key)) group.push(item);
    else setOwn(groups, key, [item]);
  }
  return isBare ? Object.setPrototypeOf(groups, Object.prototype) : groups;
}
