import { hasCallbackArguments } from '../internal/names/callbackArguments';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Combines maps into one, as spreading does for objects.
 *
 * For a shared key the later value wins, even when it is `undefined`, and the key keeps its earlier position. To
 * combine the two values instead, use {@link maps.mergeWith}. Unlike lodash's `merge`, it is one level deep:
 * {@link mergeDeep} also merges nested Maps. O(n) in all the entries.
 *
 * @param maps - The maps, from the weakest to the strongest.
 * @returns A new Map, which is empty for no inputs.
 * @keywords combine Maps, union of Maps, assign, dict update, maps.Copy, maps.Insert
 * @example
 * maps.merge(new Map([['port', 80], ['tls', 0]]), new Map([['port', 8080]])); // => new Map([['port', 8080], ['tls', 0]])
 */
export function merge<K = any, V = any>(...maps: MapLike<K, V>[]): Map<K, V> {
  if (hasCallbackArguments(maps)) return merge(...maps.slice(0, -2));
  for (const map of maps) assertMap('maps.merge', map, 'each input');

  const merged = new Map<K, V>();
  for (const map of maps) {
    for (const [key, value] of map) merged.set(key, value);
  }
  return merged;
}
