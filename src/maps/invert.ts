import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Swaps keys and values.
 *
 * It takes a map, so values of any type can become keys, where {@link invert} takes an object. Of the keys that share
 * a value, the last wins. To keep them all, use {@link maps.invertAll}. O(n).
 *
 * @param map - The entries to turn around.
 * @returns A Map from value to key, with the values in first-seen order.
 * @example
 * maps.invert(new Map([['ok', 200], ['gone', 410]])); // => new Map([[200, 'ok'], [410, 'gone']])
 */
export function invert<K = any, V = any>(map: MapLike<K, V>): Map<V, K> {
  assertMap('maps.invert', map);

  const inverse = new Map<V, K>();
  for (const [key, value] of map) inverse.set(value, key);
  return inverse;
}
