import type { AsyncSource } from '../internal/async/types';
import { readSource } from '../internal/async/readSource';
import { operate } from './internal/operate';

/**
 * Gives any source the form of an async iterator.
 *
 * The other functions take every kind of source as it is. This one is for calling `next()` yourself, and for
 * `for await` over a `ReadableStream` in a browser that does not allow it. Leaving early cancels the stream. O(1)
 * per item.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`. Promises among the items are awaited in turn.
 * @returns The same items.
 * @example
 * const items = asyncIter.from([Promise.resolve('a'), 'b']);
 * await items.next(); // => { value: 'a', done: false }
 */
export function from<T>(source: AsyncSource<T>): AsyncIterableIterator<T> {
  const items = readSource('asyncIter.from', source);
  return operate([items], async function* () {
    for await (const item of items) yield item;
  });
}
