import type { PropertyAt, PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Transforms every value, and keeps the keys.
 *
 * For the properties of an object, use {@link mapValues}. A result of `undefined` is stored like any other. To drop
 * such entries, use {@link maps.filterMap}. O(n).
 *
 * @param map - The entries to transform.
 * @param fn - Gets `(value, key)`, and gives the new value. A property name takes that property of each value.
 * @returns A new Map with the same keys in the same order.
 * @example
 * maps.mapValues(new Map([['oat', 2], ['rye', 5]]), (kg) => kg * 1000); // => new Map([['oat', 2000], ['rye', 5000]])
 * maps.mapValues(new Map([[7, { name: 'Ada' }]]), 'name'); // => new Map([[7, 'Ada']])
 */
export function mapValues<K = any, V = any, const P = keyof V>(
  map: MapLike<K, V>,
  name: PropertyName<V, P>,
): Map<K, PropertyAt<V, P>>;
export function mapValues<K = any, V = any, R = unknown>(
  map: MapLike<K, V>,
  fn: (value: V, key: K) => R,
): Map<K, R>;
export function mapValues<K, V, R>(
  map: MapLike<K, V>,
  fn: ((value: V, key: K) => R) | PropertyName<V>,
): Map<K, R> {
  assertMap('maps.mapValues', map);
  if (typeof fn !== 'function') return mapValues(map, readerOf<R>('maps.mapValues', fn));

  const result = new Map<K, R>();
  for (const [key, value] of map) result.set(key, fn(value, key));
  return result;
}
