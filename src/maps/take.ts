import { assertCount } from '../internal/checks/numbers';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Keeps the first entries of a map.
 *
 * After {@link maps.sortByValue}, it gives a ranking's top. O(count).
 *
 * @param map - The entries to take from.
 * @param count - How many to keep at most: an integer of at least 0, or `Infinity`.
 * @returns A new Map.
 * @example
 * maps.take(new Map([['a', 1], ['b', 2], ['c', 3]]), 2); // => new Map([['a', 1], ['b', 2]])
 */
export function take<K = any, V = any>(map: MapLike<K, V>, count: number): Map<K, V> {
  assertMap('maps.take', map);
  assertCount('maps.take', count);

  const taken = new Map<K, V>();
  let index = 0;
  for (const [key, value] of map) {
    if (index++ === count) break;
    taken.set(key, value);
  }
  return taken;
}
