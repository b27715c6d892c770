import { assertTest } from '../internal/checks/kinds';
import type { Narrowed } from '../internal/values/Narrowed';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

export type { MapLike };

/**
 * Keeps the entries that pass a test.
 *
 * The test gets `(value, key)`, where that of {@link filter} gets a whole entry and its index. A type guard on the
 * value narrows the result. For a known list of keys, use {@link maps.pick}. O(n).
 *
 * @param map - The entries to choose from.
 * @param test - Gets `(value, key)`. A truthy result keeps the entry.
 * @returns A new Map, in the input's order.
 * @keywords pickBy, keep entries, select by value
 * @example
 * maps.filter(new Map([['oat', 0], ['rye', 12]]), (stock) => stock > 0); // => new Map([['rye', 12]])
 */
export function filter<K = any, V = any, S extends V = V>(
  map: MapLike<K, V>,
  test: (value: NoInfer<V>, key: K) => value is S,
): Map<K, S>;
export function filter<K, V extends Wide, S extends Wide, Wide>(
  map: MapLike<K, V>,
  test: (value: Wide, key: K) => value is S,
): Map<K, Narrowed<V, S>>;
export function filter<K = any, V = any>(map: MapLike<K, V>, test: (value: V, key: K) => unknown): Map<K, V>;
export function filter<K, V>(map: MapLike<K, V>, test: (value: V, key: K) => unknown): Map<K, V> {
  assertMap('maps.filter', map);
  assertTest('maps.filter', test);

  const kept = new Map<K, V>();
  for (const [key, value] of map) if (test(value, key)) kept.set(key, value);
  return kept;
}
