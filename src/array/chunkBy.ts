import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { sameValueZero } from '../internal/values/sameValueZero';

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
  assertFunction('chunkBy', getKey, 'getKey');
  const runs: T[][] = [];
  let runKey: unknown;
  let index = 0;

  for (const item of items) {
    const key = getKey(item, index);
    if (index++ > 0 && sameValueZero(key, runKey)) runs.at(-1)!.push(item);
    else runs.push([item]);
    runKey = key;
  }
  return runs;
}
