import { assertIterable } from '../internal/checks/assertIterable';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Tells whether a map has every one of the listed keys.
 *
 * It stops at the first key that is missing. O(k) lookups for k keys.
 *
 * @param map - The map to check.
 * @param keys - The keys required.
 * @returns `true` when none is missing, and so for an empty list.
 * @example
 * maps.hasAll(new Map([['host', 'a'], ['port', 80]]), ['host', 'user']); // => false
 */
export function hasAll<K>(map: MapLike<K, unknown>, keys: Iterable<NoInfer<K>>): boolean {
  assertMap('maps.hasAll', map);
  assertIterable('maps.hasAll', keys, 'keys');
  for (const key of keys) if (!map.has(key)) return false;
  return true;
}
