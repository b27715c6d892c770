import { assertMap } from './internal/assertMap';
import type { ListOrKey } from './internal/listedKeys';
import { listedKeys } from './internal/listedKeys';
import type { MapLike } from './internal/types';

/**
 * Keeps the entries with the listed keys.
 *
 * Keys are not paths, and come in an array or another collection. Only strings may also come one by one, as any key
 * may in {@link pick}. The result is in the map's order, not the list's. For values in the list's order, use
 * {@link maps.getMany}. O(n + k) for k keys.
 *
 * @param map - The entries to choose from.
 * @param keys - The keys to keep. Those that the map lacks are ignored.
 * @param more - Further lists, or further strings.
 * @returns A new Map.
 * @remarks Pass either lists of keys, or strings one by one: a string after the first list is taken for the key that a
 * callback gets, and ignored. A lone string that is no key of the map is read as a list of letters.
 * @example
 * maps.pick(new Map([['a', 1], ['b', 2], ['c', 3]]), ['c', 'a', 'z']); // => new Map([['a', 1], ['c', 3]])
 * maps.pick(new Map([['id', 7], ['i', 0]]), 'id'); // => new Map([['id', 7]])
 */
export function pick<K = any, V = any>(
  map: MapLike<K, V>,
  keys: ListOrKey<NoInfer<K>>,
  ...more: readonly unknown[]
): Map<K, V> {
  assertMap('maps.pick', map);

  const wanted = new Set(listedKeys('maps.pick', map, keys, more));
  const kept = new Map<K, V>();
  for (const [key, value] of map) if (wanted.has(key)) kept.set(key, value);
  return kept;
}
