import type { AsyncItem, AsyncSource } from '../internal/async/types';
import { hardenAll } from './internal/hardenAll';

/**
 * Reads several sources, one after another.
 *
 * A source is opened when its turn comes, and an error of its own waits until then. If the turn never comes, a stream
 * or an iterator is closed all the same. To read them side by side, use {@link asyncIter.merge}. O(1) per item.
 *
 * @param sources - Async or sync iterables, or `ReadableStream`s.
 * @returns All the items of the first source, then those of the second, and so on.
 * @keywords join streams, chain streams, append a stream, multistream
 * @example
 * await asyncIter.toArray(asyncIter.concat(['header'], new Set([1, 2]))); // => ['header', 1, 2]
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
