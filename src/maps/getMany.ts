import { assertMap } from './internal/assertMap';
import type { ListOrKey } from './internal/listedKeys';
import { listedKeys } from './internal/listedKeys';
import { lookUp } from './internal/lookUp';
import type { MapLike } from './internal/types';

/**
 * Reads the values of several keys.
 *
 * The result lines up with the keys, as a batch loader needs. For a Map of the entries found, use
 * {@link maps.pick}. O(k) lookups for k keys.
 *
 * @param map - The map to read.
 * @param keys - The keys to look up. They may repeat.
 * @param more - Further lists, or further strings.
 * @returns An array with one value per key, and `undefined` for each key that is missing.
 * @remarks An `LruMap` is not refreshed.
 * Pass either lists of keys, or strings one by one. A lone string that is no key of the map is read as a list of
 * letters.
 * @keywords look up several keys, batch get, values at, mget, props
 * @example
 * maps.getMany(new Map([['a', 1], ['b', 2]]), ['b', 'z', 'a']); // => [2, undefined, 1]
 */
export function getMany<K = any, V = any>(
  map: MapLike<K, V>,
  keys: ListOrKey<NoInfer<K>>,
  ...more: readonly unknown[]
): (V | undefined)[] {
  assertMap('maps.getMany', map);

  return [...listedKeys('maps.getMany', map, keys, more)].map((key) => lookUp(map, key));
}
