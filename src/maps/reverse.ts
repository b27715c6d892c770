import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Copies a map with its entries in the opposite order.
 *
 * To swap keys with values instead, use {@link maps.invert}. O(n).
 *
 * @param map - The entries to copy.
 * @returns A new Map that starts with the last entry.
 * @example
 * [...maps.reverse(new Map([['old', 1], ['new', 2]]))]; // => [['new', 2], ['old', 1]]
 */
export function reverse<K = any, V = any>(map: MapLike<K, V>): Map<K, V> {
  assertMap('maps.reverse', map);

  return new Map([...map].reverse());
}
