import { assertIterable } from '../internal/checks/collections';
import { assertKey } from '../internal/checks/kinds';
import type { Keyed } from '../internal/objects/Keyed';
import { setOwn } from '../internal/objects/ownKeys';
import { assertPair } from './internal/assertPair';

/**
 * Builds an object from `[key, value]` pairs: `Object.fromEntries`, with a type that keeps the keys.
 *
 * When a key comes again, the last value wins. O(n).
 *
 * @param items - The pairs, such as a Map.
 * @returns A plain object.
 * @keywords fromPairs, pairs to object, dict, array to object, maps.Collect
 * @example
 * fromEntries([['oat', 1], ['rye', 2], ['oat', 3]]); // => { oat: 3, rye: 2 }
 */
export function fromEntries<K extends PropertyKey = any, V = any>(
  items: Iterable<readonly [K, V]>,
): Keyed<K, V> {
  assertIterable('fromEntries', items);

  const object = {} as Record<K, V>;
  for (const entry of items) {
    assertPair('fromEntries', entry);
    assertKey('fromEntries', entry[0], 'use new Map(items)');
    setOwn(object, entry[0], entry[1]);
  }
  return object;
}
