import { assertTest } from '../internal/checks/kinds';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';
import type { WideValueGuard } from './internal/WideValueGuard';

/**
 * Drops the entries that pass a test: the opposite of {@link maps.filter}.
 *
 * The test gets `(value, key)`, where that of {@link reject} gets a whole entry and its index. A type guard
 * takes its type out of the result's values. O(n).
 *
 * @param map - The entries to choose from.
 * @param test - Gets `(value, key)`. A truthy result drops the entry.
 * @returns A new Map of the other entries, in order.
 * @keywords omitBy, remove entries, maps.DeleteFunc
 * @example
 * maps.reject(new Map([['_rev', 3], ['id', 7]]), (_, key) => key.startsWith('_')); // => new Map([['id', 7]])
 */
export function reject<K = any, V = any, S extends V = never>(
  map: MapLike<K, V>,
  test: (value: NoInfer<V>, key: K) => value is S,
): Map<K, Exclude<V, S>>;
export function reject<K, V extends Wide, S extends Wide, Wide>(
  map: MapLike<K, V>,
  test: WideValueGuard<K, Wide, S>,
): Map<K, Exclude<V, S>>;
export function reject<K = any, V = any>(map: MapLike<K, V>, test: (value: V, key: K) => unknown): Map<K, V>;
export function reject<K, V>(map: MapLike<K, V>, test: (value: V, key: K) => unknown): Map<K, V> {
  assertMap('maps.reject', map);
  assertTest('maps.reject', test);

  const kept = new Map<K, V>();
  for (const [key, value] of map) if (!test(value, key)) kept.set(key, value);
  return kept;
}
