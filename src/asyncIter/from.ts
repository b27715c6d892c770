import type { AsyncSource } from '../internal/async/types';
import { typeError } from '../internal/errors/errors';
import { harden } from './internal/harden';

/**
 * Gives any source the form of an async iterator.
 *
 * Unlike `Array.from`, it takes no callback. To change the items, use {@link asyncIter.map}. It is for calling
 * `next()` yourself. Leaving early closes the source. O(1) per item.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`. Promises among the items are awaited in turn.
 * @returns The same items.
 * @remarks The other functions take every kind of source as it is. This one also allows `for await` over a
 *   `ReadableStream` in a browser that cannot iterate one.
 * @keywords iterate a ReadableStream, stream to async iterator, toAsync, aiter
 * @example
 * const items = asyncIter.from([Promise.resolve('a'), 'b']);
 * await items.next(); // => { value: 'a', done: false }
 */
export function from<T = any>(source: AsyncSource<T>): AsyncIterableIterator<T>;
export function from<T>(source: AsyncSource<T>, fn?: unknown): AsyncIterableIterator<T> {
  assertNoCallback(fn);

  return harden('asyncIter.from', allItems, source);
}

async function* allItems<T>(source: AsyncSource<T>): AsyncGenerator<T, void> {
  for await (const item of source) yield item;
}

function assertNoCallback(fn: unknown): void {
  if (typeof fn === 'function') {
    throw typeError('asyncIter.from', 'a callback must be left out', fn, 'use asyncIter.map');
  }
}
