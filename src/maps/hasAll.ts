import { assertMap } from './internal/assertMap';
import type { ListOrKey } from './internal/listedKeys';
import { listedKeys } from './internal/listedKeys';
import type { MapLike } from './internal/types';

/**
 * Tells whether a map has every one of the listed keys.
 *
 * It stops at the first key that is missing. O(k) lookups for k keys.
 *
 * @param map - The map to check.
 * @param keys - The keys required.
 * @param more - Further lists, or further strings.
 * @returns `true` when none is missing, and so for an empty list.
 * @remarks Pass either lists of keys, or strings one by one. A lone string that is no key of the map is read as a list of
 * letters.
 * @keywords required keys, contains all keys, has every key
 * @example
 * maps.hasAll(new Map([['host', 'a'], ['port', 80]]), ['host', 'user']); // => false
 */
export function hasAll<K = any>(
  map: MapLike<K, unknown>,
  keys: ListOrKey<NoInfer<K>>,
  ...more: readonly unknown[]
): boolean {
  assertMap('maps.hasAll', map);

  for (const key of listedKeys('maps.hasAll', map, keys, more)) if (!map.has(key)) return false;
  return true;
}
