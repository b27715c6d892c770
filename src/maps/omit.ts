import { assertIterable } from '../internal/checks/assertIterable';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Copies a map without the listed keys.
 *
 * To drop the keys of another map, use {@link maps.difference}. O(n + k) for k keys.
 *
 * @param map - The entries to copy.
 * @param keys - The keys to leave out. Those that the map lacks are ignored.
 * @returns A new Map of the other entries, in order.
 * @example
 * maps.omit(new Map([['user', 'ada'], ['password', 'x']]), ['password']); // => new Map([['user', 'ada']])
 */
export function omit<K, V>(map: MapLike<K, V>, keys: Iterable<NoInfer<K>>): Map<K, V> {
  assertMap('maps.omit', map);
  assertIterable('maps.omit', keys, 'keys');
  const kept = new Map(map);
  for (const key of keys) kept.delete(key);
  return kept;
}
