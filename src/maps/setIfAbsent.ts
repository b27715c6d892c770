import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Copies a map, adding an entry unless its key is taken.
 *
 * A key that holds `undefined` counts as taken. O(n).
 *
 * @param map - The entries to copy.
 * @param key - The key to add, at the end.
 * @param value - Used only when the key is missing.
 * @returns A new Map, even when nothing was added.
 * @keywords putIfAbsent, setdefault, add a default entry
 * @example
 * maps.setIfAbsent(new Map([['port', 8080]]), 'port', 80); // => new Map([['port', 8080]])
 * maps.setIfAbsent(new Map(), 'port', 80); // => new Map([['port', 80]])
 */
export function setIfAbsent<K = any, V = any>(map: MapLike<K, V>, key: K, value: V): Map<K, V> {
  assertMap('maps.setIfAbsent', map);

  const copy = new Map(map);
  return copy.has(key) ? copy : copy.set(key, value);
}
