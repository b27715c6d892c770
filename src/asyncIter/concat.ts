import type { AsyncItem, AsyncSource } from '../internal/async/types';
import { hardenAll } from './internal/hardenAll';

/**
 * Reads several sources, one after another.
 *
 * A source is opened when its turn comes. To read them side by side, use {@link asyncIter.merge}. O(1) per item.
 *
 * @param sources - Async or sync iterables, or `ReadableStream`s.
 * @returns All the items of the first source, then those of the second, and so on.
 * @remarks An error of a source waits for its turn. If the turn never comes, a stream or an iterator is closed all the
 *   same.
 * @keywords join streams, chain streams, append a stream, multistream
 * @example
 * const rows = [];
 * for await (const row of asyncIter.concat(['header'], new Set([1, 2]))) rows.push(row);
 * rows; // => ['header', 1, 2]
 */
export function concat<S extends AsyncSource<unknown>[]>(
  ...sources: S
): AsyncIterableIterator<AsyncItem<S[number]>>;
export function concat(...sources: readonly AsyncSource<unknown>[]): AsyncIterableIterator<unknown> {
  return hardenAll('asyncIter.concat', oneAfterAnother, sources);
}

async function* oneAfterAnother(sources: readonly AsyncSource<unknown>[]): AsyncGenerator<unknown, void> {
  for (const source of sources) {
    for await (const item of source) yield item;
  }
}
