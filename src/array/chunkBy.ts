import { assertFunction } from '../internal/assertFunction';
import { assertIterable } from '../internal/assertIterable';
import { runsOf } from '../internal/runsOf';

/**
 * Splits items into runs of neighbours that share a key.
 *
 * Unlike {@link groupBy}, a key that comes back later starts a new run. O(n).
 *
 * @param items - The items to split.
 * @param getKey - Gives the key that neighbours are compared by.
 * @returns The runs, in order. None is empty.
 * @example
 * chunkBy([1, 3, 2, 4, 5], (n) => n % 2); // => [[1, 3], [2, 4], [5]]
 */
export function chunkBy<T>(items: Iterable<T>, getKey: (item: T, index: number) => unknown): T[][] {
  assertIterable('chunkBy', items);
  assertFunction('chunkBy', getKey);
  return [...runsOf(items, getKey)];
}
