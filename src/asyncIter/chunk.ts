import type { AsyncSource } from '../internal/async/types';
import { assertSize } from '../internal/checks/numbers';
import { harden } from './internal/harden';

/**
 * Gathers items into arrays of a fixed size, as for batched writes.
 *
 * A chunk comes out as soon as it is full. The last may be short, but is never empty. If the source fails, the
 * items of an unfinished chunk are lost. O(1) per item, and O(size) memory.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param size - How many items go in a chunk: a positive integer.
 * @returns The chunks, each a new array.
 * @keywords batch a stream, bulk insert, bufferCount
 * @example
 * const batches = [];
 * for await (const batch of asyncIter.chunk([1, 2, 3, 4, 5], 2)) batches.push(batch);
 * batches; // => [[1, 2], [3, 4], [5]]
 */
export function chunk<T = any>(source: AsyncSource<T>, size: number): AsyncIterableIterator<T[]> {
  assertSize('asyncIter.chunk', size);

  return harden('asyncIter.chunk', gatherChunks, source, size);
}

async function* gatherChunks<T>(source: AsyncSource<T>, size: number): AsyncGenerator<T[], void> {
  let part: T[] = [];
  for await (const item of source) {
    part.push(item);
    if (part.length === size) {
      yield part;
      part = [];
    }
  }
  if (part.length > 0) yield part;
}
