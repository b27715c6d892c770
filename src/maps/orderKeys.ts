import { assertIterable } from '../internal/checks/assertIterable';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Copies a map with the listed keys moved to the front.
 *
 * The other entries follow in their old order. O(n + k) for k keys.
 *
 * @param map - The entries to arrange.
 * @param order - The keys to put first. Repeats, and keys that the map lacks, are ignored.
 * @returns A new Map with the same entries.
 * @example
 * const manifest = new Map([['main', 'a.js'], ['version', '1.0.0'], ['name', 'app']]);
 * [...maps.orderKeys(manifest, ['name', 'author', 'version']).keys()]; // => ['name', 'version', 'main']
 */
export function orderKeys<K, V>(map: MapLike<K, V>, order: Iterable<NoInfer<K>>): Map<K, V> {
  assertMap('maps.orderKeys', map);
  assertIterable('maps.orderKeys', order, 'order');
  const entries = new Map(map);
  const ordered = new Map<K, V>();
  for (const key of order) if (entries.has(key)) ordered.set(key, entries.get(key)!);
  for (const [key, value] of entries) ordered.set(key, value);
  return ordered;
}
