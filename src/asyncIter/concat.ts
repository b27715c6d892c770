import type { AsyncItem, AsyncSource } from '../internal/async/types';
import { readSource } from '../internal/async/readSource';
import { operate } from './internal/operate';

/**
 * Reads several sources, one after another.
 *
 * A source is opened when its turn comes. If that never happens, a stream or an iterator is closed all the same. To
 * read them side by side, use {@link asyncIter.merge}. O(1) per item.
 *
 * @param sources - Async or sync iterables, or `ReadableStream`s.
 * @returns All the items of the first source, then those of the second, and so on.
 * @example
 * await asyncIter.toArray(asyncIter.concat(['header'], new Set([1, 2]))); // => ['header', 1, 2]
 */
export function concat<S extends AsyncSource<unknown>[]>(
  ...sources: S
): AsyncIterableIterator<AsyncItem<S[number]>>;
export function concat(...sources: readonly AsyncSource<unknown>[]): AsyncIterableIterator<unknown> {
  const readers = sources.map((source) => readSource('asyncIter.concat', source));
  return operate(readers, async function* () {
    for (const items of readers) for await (const item of items) yield item;
  });
}
