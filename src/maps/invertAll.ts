import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Lists, for each value, all the keys that have it.
 *
 * Unlike {@link maps.invert}, it loses nothing when values repeat. O(n).
 *
 * @param map - The entries to turn around.
 * @returns A Map from value to keys. Both follow the input's order.
 * @keywords invertBy, group keys by value, reverse index, inverted index
 * @example
 * maps.invertAll(new Map([['jpg', 'image'], ['mp3', 'audio'], ['png', 'image']]));
 * // => new Map([['image', ['jpg', 'png']], ['audio', ['mp3']]])
 */
export function invertAll<K = any, V = any>(map: MapLike<K, V>): Map<V, K[]> {
  assertMap('maps.invertAll', map);

  const inverse = new Map<V, K[]>();
  for (const [key, value] of map) {
    const keys = inverse.get(value);
    if (keys) keys.push(key);
    else inverse.set(value, [key]);
  }
  return inverse;
}
