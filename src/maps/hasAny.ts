import { assertMap } from './internal/assertMap';
import type { ListOrKey } from './internal/listedKeys';
import { listedKeys } from './internal/listedKeys';
import type { MapLike } from './internal/types';

/**
 * Tells whether a map has at least one of the listed keys.
 *
 * It stops at the first key that is there. O(k) lookups for k keys.
 *
 * @param map - The map to check.
 * @param keys - The keys to try.
 * @param more - Further lists, or further strings.
 * @returns `false` when all are missing, and so for an empty list.
 * @remarks Pass either lists of keys, or strings one by one. A lone string that is no key of the map is read as a list of
 * letters.
 * @keywords contains any key, has one of, some key is present
 * @example
 * maps.hasAny(new Map([['-h', true]]), ['--help', '-h']); // => true
 */
export function hasAny<K = any>(
  map: MapLike<K, unknown>,
  keys: ListOrKey<NoInfer<K>>,
  ...more: readonly unknown[]
): boolean {
  assertMap('maps.hasAny', map);

  for (const key of listedKeys('maps.hasAny', map, keys, more)) if (map.has(key)) return true;
  return false;
}
