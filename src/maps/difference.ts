import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Keeps the entries of one map whose keys another map lacks.
 *
 * Values play no part. To see changed values too, use {@link maps.diff}. O(n) lookups in `b`, where n is the size
 * of `a`.
 *
 * @param a - Gives the values and the order.
 * @param b - Has the keys to leave out.
 * @returns A new Map.
 * @example
 * maps.difference(new Map([['oat', 1], ['rye', 2]]), new Map([['oat', 9]])); // => new Map([['rye', 2]])
 */
export function difference<K, V>(a: MapLike<K, V>, b: MapLike<K, unknown>): Map<K, V> {
  assertMap('maps.difference', a);
  assertMap('maps.difference', b);
  const rest = new Map<K, V>();
  for (const [key, value] of a) if (!b.has(key)) rest.set(key, value);
  return rest;
}
