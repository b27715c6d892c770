import { assertTest } from '../internal/checks/kinds';
import type { Narrowed } from '../internal/values/Narrowed';
import type { Untyped } from '../internal/values/Untyped';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';
import type { WideValueGuard } from './internal/WideValueGuard';

/**
 * Separates the entries that pass a test from those that fail it, in one pass.
 *
 * The test gets `(value, key)`, where that of {@link partition} gets a whole entry and its index. A type guard
 * on the value narrows both sides. O(n).
 *
 * @param map - The entries to separate.
 * @param test - Gets `(value, key)`. A truthy result sends the entry to the first Map.
 * @returns `[passed, failed]`, each in the input's order.
 * @example
 * maps.partition(new Map([['/', 200], ['/old', 404]]), (status) => status < 400);
 * // => [new Map([['/', 200]]), new Map([['/old', 404]])]
 */
export function partition<K = any, V = any, S extends V = never>(
  map: MapLike<K, V> & Untyped,
  test: WideValueGuard<K, NoInfer<V>, S>,
): [passed: Map<K, S>, failed: Map<K, Exclude<V, S>>];
export function partition<K, V, S extends V>(
  map: MapLike<K, V>,
  test: (value: NoInfer<V>, key: K) => value is S,
): [passed: Map<K, S>, failed: Map<K, Exclude<V, S>>];
export function partition<K, V extends Wide, S extends Wide, Wide>(
  map: MapLike<K, V>,
  test: WideValueGuard<K, Wide, S>,
): [passed: Map<K, Narrowed<V, S>>, failed: Map<K, Exclude<V, S>>];
export function partition<K = any, V = any>(
  map: MapLike<K, V>,
  test: (value: V, key: K) => unknown,
): [passed: Map<K, V>, failed: Map<K, V>];
export function partition<K, V>(
  map: MapLike<K, V>,
  test: (value: V, key: K) => unknown,
): [Map<K, V>, Map<K, V>] {
  assertMap('maps.partition', map);
  assertTest('maps.partition', test);

  const passed = new Map<K, V>();
  const failed = new Map<K, V>();
  for (const [key, value] of map) {
    if (test(value, key)) passed.set(key, value);
    else failed.set(key, value);
  }
  return [passed, failed];
}
