import { assertSize } from '../internal/checks/numbers';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Cuts a map into Maps of a fixed size.
 *
 * The last holds what is left over, and is never empty. To fix the number of Maps instead, use
 * {@link maps.splitInto}. O(n).
 *
 * @param map - The entries to cut up.
 * @param size - How many entries go in a chunk: a positive integer.
 * @returns An array of Maps, in order.
 * @keywords batch entries, paginate a Map, split a Map by size
 * @example
 * maps.chunk(new Map([['a', 1], ['b', 2], ['c', 3]]), 2); // => [new Map([['a', 1], ['b', 2]]), new Map([['c', 3]])]
 */
export function chunk<K = any, V = any>(map: MapLike<K, V>, size: number): Map<K, V>[] {
  assertMap('maps.chunk', map);
  assertSize('maps.chunk', size);

  const entries = [...map];
  const chunks: Map<K, V>[] = [];
  for (let start = 0; start < entries.length; start += size) {
    chunks.push(new Map(entries.slice(start, start + size)));
  }
  return chunks;
}
