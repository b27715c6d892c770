import type { AsyncItem, AsyncSource } from '../internal/async/types';
import { readSource } from '../internal/async/readSource';
import { operate } from './internal/operate';

/**
 * Lines up several sources by position, until the shortest ends. The others are then closed.
 *
 * The sources are asked in turn, so none is read once an earlier one has ended. To have slow sources work at the same
 * time, wrap each in {@link asyncIter.buffer}. O(1) per item.
 *
 * @param sources - Async or sync iterables, or `ReadableStream`s.
 * @returns One tuple per position, and none for no sources.
 * @example
 * await asyncIter.toArray(asyncIter.zip(['a', 'b', 'c'], [1, 2])); // => [['a', 1], ['b', 2]]
 */
export function zip<S extends AsyncSource<unknown>[]>(
  ...sources: S
): AsyncIterableIterator<{ [K in keyof S]: AsyncItem<S[K]> }>;
export function zip(...sources: readonly AsyncSource<unknown>[]): AsyncIterableIterator<unknown[]> {
  const readers = sources.map((source) => readSource('asyncIter.zip', source));
  return operate(readers, async function* () {
    while (readers.length > 0) {
      const row: unknown[] = [];
      for (const items of readers) {
        const step = await items.next();
        if (step.done) return;
        row.push(step.value);
      }
      yield row;
    }
  });
}
