import { assertCount } from '../internal/checks/numbers';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Copies a map without its first entries.
 *
 * It gives what {@link maps.take} leaves. O(n).
 *
 * @param map - The entries to copy.
 * @param count - How many to skip: an integer of at least 0, or `Infinity`.
 * @returns A new Map, which is empty when the count reaches the size.
 * @example
 * maps.drop(new Map([['a', 1], ['b', 2], ['c', 3]]), 2); // => new Map([['c', 3]])
 */
export function drop<K = any, V = any>(map: MapLike<K, V>, count: number): Map<K, V> {
  assertMap('maps.drop', map);
  assertCount('maps.drop', count);

  return new Map([...map].slice(count));
}
