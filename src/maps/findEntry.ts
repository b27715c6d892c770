import { assertTest } from '../internal/checks/kinds';
import type { Narrowed } from '../internal/values/Narrowed';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';
import type { WideValueGuard } from './internal/WideValueGuard';

/**
 * Finds the first entry that passes a test.
 *
 * A type guard narrows the value. O(n).
 *
 * @param map - The entries to search.
 * @param test - Gets `(value, key)`.
 * @returns A new `[key, value]` pair, or `undefined` when none passes.
 * @keywords search a Map, first matching pair, find key and value
 * @example
 * maps.findEntry(new Map([['oat', 4], ['rye', 12]]), (stock) => stock > 10); // => ['rye', 12]
 */
export function findEntry<K = any, V = any, S extends V = V>(
  map: MapLike<K, V>,
  test: (value: NoInfer<V>, key: K) => value is S,
): [K, S] | undefined;
export function findEntry<K, V extends Wide, S extends Wide, Wide>(
  map: MapLike<K, V>,
  test: WideValueGuard<K, Wide, S>,
): [K, Narrowed<V, S>] | undefined;
export function findEntry<K = any, V = any>(
  map: MapLike<K, V>,
  test: (value: V, key: K) => unknown,
): [K, V] | undefined;
export function findEntry<K, V>(map: MapLike<K, V>, test: (value: V, key: K) => unknown): [K, V] | undefined {
  assertMap('maps.findEntry', map);
  assertTest('maps.findEntry', test);

  for (const [key, value] of map) if (test(value, key)) return [key, value];
  return undefined;
}
