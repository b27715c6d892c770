import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { sameValueZero } from '../internal/values/sameValueZero';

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
  assertFunction('iter.chunkBy', getKey, 'getKey');
  return runsOf(items, getKey);
}

function* runsOf<T>(items: Iterable<T>, getKey: (item: T, index: number) => unknown): Generator<T[], void> {
  let run: T[] | undefined;
  let runKey: unknown;
  let index = 0;

  for (const item of items) {
    const key = getKey(item, index++);
    if (run && sameValueZero(key, runKey)) {
      run.push(item);
    } else {
      if (run) yield run;
      run = [item];
      runKey = key;
    }
  }
  if (run) yield run;
}
