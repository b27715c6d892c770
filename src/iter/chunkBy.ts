import { assertIterable } from '../internal/checks/collections';
import type { GetKey } from '../internal/names/GetKey';
import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { sameValueZero } from '../internal/values/sameValueZero';

/**
 * Yields the runs of neighbours that share a key.
 *
 * Over a source sorted by that key, this groups it with only one group in memory. A run is handed on when the
 * first item of the next has been read. O(1) per item.
 *
 * @param items - The items to split.
 * @param getKey - Gives the key that neighbours are compared by, or names the property that holds it.
 * @returns The runs, as arrays. None is empty.
 * @example
 * [...iter.chunkBy(['ant', 'ape', 'bee'], (name) => name[0])]; // => [['ant', 'ape'], ['bee']]
 */
export function chunkBy<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  getKey: ((item: T, index: number) => unknown) | PropertyName<T, P>,
): IterableIterator<T[]> {
  assertIterable('iter.chunkBy', items);
  if (typeof getKey !== 'function') return chunkBy(items, readerOf('iter.chunkBy', getKey));

  return runsOf(items, getKey);
}

function* runsOf<T>(items: Iterable<T>, getKey: GetKey<T>): Generator<T[], void> {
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
