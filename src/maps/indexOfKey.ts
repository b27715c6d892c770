import { sameValueZero } from '../internal/values/sameValueZero';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Finds the position of a key in a map's order.
 *
 * It walks the entries, O(n). An {@link OrderedMap} or a {@link SortedMap} has a quicker `indexOf` of its own.
 *
 * @param map - The entries to search.
 * @param key - The key to look for.
 * @returns The number of entries before it, or -1 when it is missing.
 * @keywords position of a key, rank of an entry, key index
 * @example
 * maps.indexOfKey(new Map([['gold', 9], ['silver', 7]]), 'silver'); // => 1
 */
export function indexOfKey<K = any>(map: MapLike<K, unknown>, key: NoInfer<K>): number {
  assertMap('maps.indexOfKey', map);

  let index = 0;
  for (const [other] of map) {
    if (sameValueZero(other, key)) return index;
    index++;
  }
  return -1;
}
