import { assertIterable } from '../internal/checks/assertIterable';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Tells whether a map has at least one of the listed keys.
 *
 * It stops at the first key that is there. O(k) lookups for k keys.
 *
 * @param map - The map to check.
 * @param keys - The keys to try.
 * @returns `false` when all are missing, and so for an empty list.
 * @example
 * maps.hasAny(new Map([['-h', true]]), ['--help', '-h']); // => true
 */
export function hasAny<K>(map: MapLike<K, unknown>, keys: Iterable<NoInfer<K>>): boolean {
  assertMap('maps.hasAny', map);
  assertIterable('maps.hasAny', keys, 'keys');
  for (const key of keys) if (map.has(key)) return true;
  return false;
}
