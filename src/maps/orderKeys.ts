import { assertMap } from './internal/assertMap';
import type { ListOrKey } from './internal/listedKeys';
import { listedKeys } from './internal/listedKeys';
import type { MapLike } from './internal/types';

/**
 * Copies a map with the listed keys moved to the front.
 *
 * The other entries follow in their old order. O(n + k) for k keys.
 *
 * @param map - The entries to arrange.
 * @param order - The keys to put first. Repeats, and keys that the map lacks, are ignored.
 * @param more - Further lists, or further strings.
 * @returns A new Map with the same entries.
 * @remarks Pass either lists of keys, or strings one by one. A lone string that is no key of the map is read as a list of
 * letters.
 * @keywords reorder keys, move keys to the front, custom key order
 * @example
 * const manifest = new Map([['main', 'a.js'], ['version', '1.0.0'], ['name', 'app']]);
 * [...maps.orderKeys(manifest, ['name', 'author', 'version']).keys()]; // => ['name', 'version', 'main']
 */
export function orderKeys<K = any, V = any>(
  map: MapLike<K, V>,
  order: ListOrKey<NoInfer<K>>,
  ...more: readonly unknown[]
): Map<K, V> {
  assertMap('maps.orderKeys', map);

  const entries = new Map(map);
  const ordered = new Map<K, V>();
  for (const key of listedKeys('maps.orderKeys', map, order, more)) {
    if (entries.has(key)) ordered.set(key, entries.get(key) as V);
  }
  for (const [key, value] of entries) ordered.set(key, value);
  return ordered;
}
