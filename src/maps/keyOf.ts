import { sameValueZero } from '../internal/values/sameValueZero';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Finds the first key that holds a value.
 *
 * `NaN` is found too. Each call is a scan, O(n), so for many values build {@link maps.invertAll} once.
 *
 * @param map - The entries to search.
 * @param value - The value to look for. An object is matched by identity.
 * @returns The key, or `undefined` when no entry has the value.
 * @keywords get key by value, reverse lookup, which key has a value
 * @example
 * maps.keyOf(new Map([['ok', 200], ['gone', 410]]), 410); // => 'gone'
 */
export function keyOf<K = any, V = any>(map: MapLike<K, V>, value: NoInfer<V>): K | undefined {
  assertMap('maps.keyOf', map);

  for (const [key, stored] of map) if (sameValueZero(stored, value)) return key;
  return undefined;
}
