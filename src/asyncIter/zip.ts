import type { AsyncItem, AsyncSource } from '../internal/async/types';
import { hardenAll } from './internal/hardenAll';
import { iteratorOf } from './internal/iteratorOf';

/**
 * Lines up several sources by position, until the shortest ends. The others are then closed.
 *
 * The sources are asked in turn, so none is read once an earlier one has ended. To have slow sources work at the same
 * time, wrap each in {@link asyncIter.buffer}. O(1) per item.
 *
 * @param sources - Async or sync iterables, or `ReadableStream`s.
 * @returns One tuple per position, and none for no sources.
 * @example
 * const pairs = [];
 * for await (const pair of asyncIter.zip(['a', 'b', 'c'], [1, 2])) pairs.push(pair);
 * pairs; // => [['a', 1], ['b', 2]]
 */
export function zip<S extends AsyncSource<unknown>[]>(
  ...sources: S
): AsyncIterableIterator<{ [K in keyof S]: AsyncItem<S[K]> }>;
export function zip(...sources: readonly AsyncSource<unknown>[]): AsyncIterableIterator<unknown[]> {
  return hardenAll('asyncIter.zip', rowsAcross, sources);
}

async function* rowsAcross(sources: readonly AsyncSource<unknown>[]): AsyncGenerator<unknown[], void> {
  const iterators = sources.map((source) => iteratorOf(source));
  try {
    while (iterators.length > 0) {
      const row: unknown[] = [];
      for (const iterator of iterators) {
        const step = await iterator.next();
        if (step.done) return;
        row.push(step.value);
      }
      yield row;
    }
  } finally {
    await Promise.all(iterators.map((iterator) => iterator.return?.()));
  }
}
