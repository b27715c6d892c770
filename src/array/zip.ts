import { assertIterable } from '../internal/checks/collections';
import { closeAll, closeQuietly } from '../internal/iteration/closing';
import { openAll } from '../internal/iteration/openAll';
import { areTwoArrays, fastZip } from './fast/zip';

/**
 * Lines up several inputs by position: the first items together, then the second items, and so on.
 *
 * It stops with the shortest input and closes the others, so all but one may be endless. For lodash's `zip`, which
 * pads, use {@link zipLongest}. O(n).
 *
 * @param iterables - The columns of the result.
 * @returns One tuple per position, and `[]` for no inputs.
 * @keywords pair up, combine by index, parallel arrays, tuples
 * @example
 * zip(['a', 'b', 'c'], [1, 2]); // => [['a', 1], ['b', 2]]
 * zip('xy', new Set([1, 2]), [true, false]); // => [['x', 1, true], ['y', 2, false]]
 */
export function zip<T extends unknown[]>(...iterables: { [K in keyof T]: Iterable<T[K]> }): T[];
export function zip(...iterables: readonly Iterable<unknown>[]): unknown[][] {
  if (areTwoArrays(iterables)) return fastZip(iterables[0], iterables[1]);
  for (const iterable of iterables) assertIterable('zip', iterable, 'each input');

  if (iterables.length === 0) return [];
  const rows: unknown[][] = [];
  const iterators = openAll(iterables);
  try {
    for (;;) {
      const row: unknown[] = [];
      for (const iterator of iterators) {
        const step = iterator.next();
        if (step.done) return rows;
        row.push(step.value);
      }
      rows.push(row);
    }
  } catch (error) {
    closeQuietly(iterators);
    throw error;
  } finally {
    closeAll(iterators);
  }
}
