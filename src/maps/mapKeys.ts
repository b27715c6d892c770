import { assertFunction } from '../internal/checks/kinds';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Gives every value a new key.
 *
 * It takes a map, and the new keys may be of any type, where {@link mapKeys} takes an object. When two entries get
 * the same key, the later value wins, at the earlier position. O(n).
 *
 * @param map - The entries to transform.
 * @param fn - Gets `(value, key)`, the value first as in every callback, and gives the new key.
 * @returns A new Map, in the input's order.
 * @example
 * maps.mapKeys(new Map([['Accept', 'text/csv']]), (_, name) => name.toLowerCase()); // => new Map([['accept', 'text/csv']])
 */
export function mapKeys<K = any, V = any, R = unknown>(
  map: MapLike<K, V>,
  fn: (value: V, key: K) => R,
): Map<R, V> {
  assertMap('maps.mapKeys', map);
  assertFunction('maps.mapKeys', fn);

  const result = new Map<R, V>();
  for (const [key, value] of map) result.set(fn(value, key), value);
  return result;
}
