import { isMapLike } from '../internal/values/shapes';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Keeps the entries of one map whose keys no other map has.
 *
 * The others must be maps too, where {@link difference} takes any lists: for a list of keys, use {@link maps.omit}.
 * Values play no part. To see changed values too, use {@link maps.diff}. O(n) lookups in each other map, where n
 * is the size of `a`.
 *
 * @param a - Gives the values and the order.
 * @param b - Has the keys to leave out.
 * @param more - Further maps of keys to leave out.
 * @returns A new Map.
 * @example
 * maps.difference(new Map([['oat', 1], ['rye', 2]]), new Map([['oat', 9]])); // => new Map([['rye', 2]])
 */
export function difference<K = any, V = any>(
  a: MapLike<K, V>,
  b: MapLike<K, unknown>,
  ...more: readonly unknown[]
): Map<K, V> {
  assertMap('maps.difference', a, 'a');
  assertMap('maps.difference', b, 'b');

  // As the callback of `reduce`, it also gets an index and an array.
  const others = more.filter(isMapLike);
  const rest = new Map<K, V>();
  for (const [key, value] of a) {
    if (!b.has(key) && !others.some((other) => other.has(key))) rest.set(key, value);
  }
  return rest;
}
