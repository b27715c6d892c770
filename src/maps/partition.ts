import { assertFunction } from '../internal/checks/assertFunction';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Separates the entries that pass a test from those that fail it, in one pass.
 *
 * A type guard on the value narrows both sides. O(n).
 *
 * @param map - The entries to separate.
 * @param test - Gets `(value, key)`. A truthy result sends the entry to the first Map.
 * @returns `[passed, failed]`, each in the input's order.
 * @example
 * maps.partition(new Map([['/', 200], ['/old', 404]]), (status) => status < 400);
 * // => [new Map([['/', 200]]), new Map([['/old', 404]])]
 */
export function partition<K, V, S extends V>(
  map: MapLike<K, V>,
  test: (value: V, key: K) => value is S,
): [passed: Map<K, S>, failed: Map<K, Exclude<V, S>>];
export function partition<K, V>(
  map: MapLike<K, V>,
  test: (value: V, key: K) => unknown,
): [passed: Map<K, V>, failed: Map<K, V>];
export function partition<K, V>(
  map: MapLike<K, V>,
  test: (value: V, key: K) => unknown,
): [Map<K, V>, Map<K, V>] {
  assertMap('maps.partition', map);
  assertFunction('maps.partition', test, 'test');
  const passed = new Map<K, V>();
  const failed = new Map<K, V>();
  for (const [key, value] of map) (test(value, key) ? passed : failed).set(key, value);
  return [passed, failed];
}
