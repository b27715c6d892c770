import type { AsyncSource } from '../internal/async/types';
import { assertSize } from '../internal/checks/numbers';
import { mapWindow } from './internal/mapWindow';

/**
 * Reads ahead, so that the source and the reader can work at the same time.
 *
 * It gathers nothing into arrays: for that, use {@link asyncIter.chunk}. Reading starts with the first request, and
 * pauses while `size` items are waiting. If the source fails, those items still come out before the error. If the
 * reader leaves, they are lost. O(1) per item, and O(size) memory.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param size - The most items to hold beyond the one that the reader has: a positive integer.
 * @returns The same items, in order.
 * @keywords prefetch, read ahead, preload, highWaterMark
 * @example
 * const pages = [];
 * for await (const page of asyncIter.buffer(['page 1', 'page 2', 'page 3'], 2)) pages.push(page);
 * pages; // => ['page 1', 'page 2', 'page 3']
 */
export function buffer<T = any>(source: AsyncSource<T>, size: number): AsyncIterableIterator<T> {
  assertSize('asyncIter.buffer', size);

  const keep = (item: T): T => item;
  return mapWindow('asyncIter.buffer', source, keep, { concurrency: size + 1 }, (item) => [item]);
}
