import { assertEntry } from '../internal/checks/assertEntry';
import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import type { Keyed } from '../internal/objects/Keyed';

/**
 * Builds an object by turning each item into a property.
 *
 * When a key comes up again, the later value wins. Any key is safe, `__proto__` included. For a Map, use
 * {@link maps.associate}. O(n).
 *
 * @param items - One item per property.
 * @param toEntry - Gives an item's `[key, value]` pair.
 * @returns A plain object.
 * @example
 * associate(['oat', 'corn'], (grain) => [grain, grain.length]); // => { oat: 3, corn: 4 }
 */
export function associate<T, K extends PropertyKey, V>(
  items: Iterable<T>,
  toEntry: (item: T, index: number) => readonly [K, V],
): Keyed<K, V> {
  assertIterable('associate', items);
  assertFunction('associate', toEntry, 'toEntry');
  const entries = Array.from(items, (item, index) => {
    const entry = toEntry(item, index);
    assertEntry('associate', entry);
    return entry;
  });
  return Object.fromEntries(entries) as Keyed<K, V>;
}
