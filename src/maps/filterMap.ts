import { assertFunction } from '../internal/checks/kinds';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Transforms the values, and drops the entries whose new value is `undefined`.
 *
 * The function gets `(value, key)`, where that of {@link filterMap} gets a whole entry and its index. Other
 * falsy results, `null` among them, are kept. O(n).
 *
 * @param map - The entries to transform.
 * @param fn - Gets `(value, key)`, and gives the new value or `undefined`.
 * @returns A new Map, in the input's order.
 * @example
 * maps.filterMap(new Map([[1, { email: 'a@b.c' }], [2, {}]]), (user) => user.email); // => new Map([[1, 'a@b.c']])
 */
export function filterMap<K = any, V = any, R = unknown>(
  map: MapLike<K, V>,
  fn: (value: V, key: K) => R | undefined,
): Map<K, R> {
  assertMap('maps.filterMap', map);
  assertFunction('maps.filterMap', fn);

  const result = new Map<K, R>();
  for (const [key, value] of map) {
    const mapped = fn(value, key);
    if (mapped !== undefined) result.set(key, mapped);
  }
  return result;
}
