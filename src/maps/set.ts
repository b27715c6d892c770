import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Copies a map with one key set.
 *
 * The key is never a path, as it is for lodash's `set`: for one, use {@link setIn}. A key that is there
 * keeps its position, and a new one goes last. The copy is O(n). For many changes to a large
 * map, an {@link ImmutableMap} shares what it can.
 *
 * @param map - The entries to copy.
 * @param key - The key to add or overwrite.
 * @param value - Its value in the copy.
 * @returns A new Map.
 * @keywords immutable set, copy with an entry, assoc, put
 * @example
 * maps.set(new Map([['a', 1], ['b', 2]]), 'a', 9); // => new Map([['a', 9], ['b', 2]])
 */
export function set<K = any, V = any>(map: MapLike<K, V>, key: K, value: V): Map<K, V> {
  assertMap('maps.set', map);

  return new Map(map).set(key, value);
}
