import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Drops the entries whose value is falsy.
 *
 * It tests the values, where {@link compact} would test whole entries and keep them all. Falsy values include `0`,
 * `''` and `false`. To drop only `null` and `undefined`, use {@link maps.filter}. Keys are not tested. O(n).
 *
 * @param map - The entries to clean up.
 * @returns A new Map of the truthy values, in order.
 * @example
 * maps.compact(new Map([['q', 'rye'], ['page', 0], ['sort', null]])); // => new Map([['q', 'rye']])
 */
export function compact<K = any, V = any>(
  map: MapLike<K, V>,
): Map<K, Exclude<V, false | 0 | 0n | '' | null | undefined>>;
export function compact<K, V>(map: MapLike<K, V>): Map<K, V> {
  assertMap('maps.compact', map);

  const kept = new Map<K, V>();
  for (const [key, value] of map) if (value) kept.set(key, value);
  return kept;
}
