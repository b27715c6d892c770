import { assertMap } from './internal/assertMap';
import { assertNotPath } from './internal/assertNotPath';
import type { ListOrKey } from './internal/listedKeys';
import { listedKeys } from './internal/listedKeys';
import type { MapLike } from './internal/types';

/**
 * Copies a map without the listed keys.
 *
 * The keys come in an array or another collection. Only strings may also come one by one, as any key may in
 * {@link omit}. To drop the keys of another map, use {@link maps.difference}. O(n + k) for k keys.
 *
 * @param map - The entries to copy.
 * @param keys - The keys to leave out. Those that the map lacks are ignored.
 * @param more - Further lists, or further strings.
 * @returns A new Map of the other entries, in order.
 * @throws A `TypeError` for a key that is absent, but is a path to something nested: use {@link removeIn}.
 * @remarks Pass either lists of keys, or strings one by one: a string after the first list is taken for the key that a
 * callback gets, and ignored. A lone string that is no key of the map is read as a list of letters.
 * @example
 * maps.omit(new Map([['user', 'ada'], ['password', 'x']]), ['password']); // => new Map([['user', 'ada']])
 * maps.omit(new Map([['user', 'ada'], ['password', 'x']]), 'password', 'token'); // => new Map([['user', 'ada']])
 */
export function omit<K = any, V = any>(
  map: MapLike<K, V>,
  keys: ListOrKey<NoInfer<K>>,
  ...more: readonly unknown[]
): Map<K, V> {
  assertMap('maps.omit', map);
  assertNotPath('maps.omit', map, keys);

  const kept = new Map(map);
  for (const key of listedKeys('maps.omit', map, keys, more)) {
    assertNotPath('maps.omit', map, key);
    kept.delete(key);
  }
  return kept;
}
