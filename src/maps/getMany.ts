import { assertIterable } from '../internal/checks/assertIterable';
import { assertMap } from './internal/assertMap';
import { lookUp } from './internal/lookUp';
import type { MapLike } from './internal/types';

/**
 * Reads the values of several keys.
 *
 * The result lines up with the keys, as a batch loader needs. For a Map of the entries found, use
 * {@link maps.pick}. An `LruMap` is not refreshed. O(k) lookups for k keys.
 *
 * @param map - The map to read.
 * @param keys - The keys to look up. They may repeat.
 * @returns An array with one value per key, and `undefined` for each key that is missing.
 * @example
 * maps.getMany(new Map([['a', 1], ['b', 2]]), ['b', 'z', 'a']); // => [2, undefined, 1]
 */
export function getMany<K, V>(map: MapLike<K, V>, keys: Iterable<NoInfer<K>>): (V | undefined)[] {
  assertMap('maps.getMany', map);
  assertIterable('maps.getMany', keys, 'keys');
  return [...keys].map((key) => lookUp(map, key));
}
