import { assertFunction } from '../internal/checks/kinds';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Copies a map, with one key's value computed from the old one.
 *
 * The key is never a path, as it is for lodash's `update`: for one, use {@link updateIn}.
 * A key that is there keeps its position. A missing one is added at the end. O(n).
 *
 * @param map - The entries to copy.
 * @param key - The key to change.
 * @param fn - Gets `(value, key)`, with `undefined` for a missing key. What it gives is stored, `undefined` too.
 * @returns A new Map.
 * @keywords change one value, increment a count, upsert, modify, compute
 * @example
 * const increment = (count = 0) => count + 1;
 * maps.update(new Map([['oat', 2]]), 'oat', increment); // => new Map([['oat', 3]])
 * maps.update(new Map([['oat', 2]]), 'rye', increment); // => new Map([['oat', 2], ['rye', 1]])
 */
export function update<K = any, V = any>(
  map: MapLike<K, V>,
  key: K,
  fn: (value: V | undefined, key: K) => V,
): Map<K, V> {
  assertMap('maps.update', map);
  assertFunction('maps.update', fn);

  const copy = new Map(map);
  return copy.set(key, fn(copy.get(key), key));
}
