import { assertFunction } from '../internal/assertFunction';
import { assertIterable } from '../internal/assertIterable';
import { runsOf } from '../internal/runsOf';

/**
 * Yields the runs of neighbours that share a key.
 *
 * Over a source sorted by that key, this groups it with only one group in memory. A run is handed on when the
 * first item of the next has been read. O(1) per item.
 *
 * @param items - The items to split.
 * @param getKey - Gives the key that neighbours are compared by.
 * @returns The runs, as arrays. None is empty.
 * @example
 * [...iter.chunkBy(['ant', 'ape', 'bee'], (name) => name[0])]; // => [['ant', 'ape'], ['bee']]
 */
export function chunkBy<T>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => unknown,
): IterableIterator<T[]> {
  assertIterable('iter.chunkBy', items);
  assertFunction('iter.chunkBy', getKey);
  return runsOf(items, getKey);
}
