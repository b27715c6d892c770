import { assertEntry, assertIterable } from '../internal/checks/collections';
import { assertFunction, assertKey } from '../internal/checks/kinds';
import type { Keyed } from '../internal/objects/Keyed';
import { setOwn } from '../internal/objects/ownKeys';

/**
 * Builds an object by turning each item into a property.
 *
 * When a key comes up again, the later value wins. Any key is safe, `__proto__` included. For a Map, use
 * {@link maps.associate}. O(n).
 *
 * @param items - One item per property.
 * @param toEntry - Gives an item's `[key, value]` pair.
 * @returns A plain object.
 * @keywords array to object, mapToObj, dict comprehension, build lookup, pullObject
 * @example
 * associate(['oat', 'corn'], (grain) => [grain, grain.length]); // => { oat: 3, corn: 4 }
 */
export function associate<T = any, K extends PropertyKey = PropertyKey, V = unknown>(
  items: Iterable<T>,
  toEntry: (item: T, index: number) => readonly [K, V],
): Keyed<K, V> {
  assertIterable('associate', items);
  assertFunction('associate', toEntry, 'toEntry');

  const object = {} as Record<K, V>;
  let index = 0;
  for (const item of items) {
    const entry = toEntry(item, index++);
    assertEntry('associate', entry);
    assertKey('associate', entry[0], 'use maps.associate');
    setOwn(object, entry[0], entry[1]);
  }
  return object;
}
