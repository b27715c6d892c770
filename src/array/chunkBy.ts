import { assertIterable } from '../internal/checks/collections';
import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { sameValueZero } from '../internal/values/sameValueZero';

/**
 * Splits items into runs of neighbours that share a key.
 *
 * A key that comes back later starts a new run. To gather all the items of a key, use {@link groupBy}. O(n).
 *
 * @param items - The items to split.
 * @param getKey - Gives the key that neighbours are compared by, or names the property that holds it.
 * @returns The runs, in order. None is empty.
 * @keywords group consecutive, group adjacent, runs, groupWith, itertools.groupby
 * @example
 * chunkBy([1, 3, 2, 4, 5], (n) => n % 2); // => [[1, 3], [2, 4], [5]]
 * chunkBy([{ day: 1 }, { day: 1 }, { day: 2 }], 'day').length; // => 2
 */
export function chunkBy<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  getKey: ((item: T, index: number) => unknown) | PropertyName<T, P>,
): T[][] {
  assertIterable('chunkBy', items);
  if (typeof getKey !== 'function') return chunkBy(items, readerOf('chunkBy', getKey));

  const runs: T[][] = [];
  let run: T[] | undefined;
  let runKey: unknown;
  let index = 0;
  for (const item of items) {
    const key = getKey(item, index++);
    if (run && sameValueZero(key, runKey)) {
      run.push(item);
    } else {
      run = [item];
      runKey = key;
      runs.push(run);
    }
  }
  return runs;
}
