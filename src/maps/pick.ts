import { assertIterable } from '../internal/checks/assertIterable';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Keeps the entries with the listed keys.
 *
 * The result is in the map's order, not the list's. For values in the list's order, use {@link maps.getMany}.
 * O(n + k) for k keys.
 *
 * @param map - The entries to choose from.
 * @param keys - The keys to keep. Those that the map lacks are ignored.
 * @returns A new Map.
 * @example
 * maps.pick(new Map([['a', 1], ['b', 2], ['c', 3]]), ['c', 'a', 'z']); // => new Map([['a', 1], ['c', 3]])
 */
export function pick<K, V>(map: MapLike<K, V>, keys: Iterable<NoInfer<K>>): Map<K, V> {
  assertMap('maps.pick', map);
  assertIterable('maps.pick', keys, 'keys');
  const wanted = new Set(keys);
  const kept = new Map<K, V>();
  for (const [key, value] of map) if (wanted.has(key)) kept.set(key, value);
  return kept;
}
