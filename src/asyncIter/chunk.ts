import { assertSize } from '../internal/checks/assertSize';
import type { AsyncSource } from '../internal/async/types';
import { readSource } from '../internal/async/readSource';
import { operate } from './internal/operate';

/**
 * Gathers items into arrays of a fixed size, as for batched writes.
 *
 * A chunk comes out as soon as it is full. The last may be short, but is never empty. If the source fails, the
 * items of an unfinished chunk are lost. O(1) per item, and O(size) memory.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param size - How many items go in a chunk: a positive integer.
 * @returns The chunks, each a new array.
 * @example
 * await asyncIter.toArray(asyncIter.chunk([1, 2, 3, 4, 5], 2)); // => [[1, 2], [3, 4], [5]]
 */
export function chunk<T>(source: AsyncSource<T>, size: number): AsyncIterableIterator<T[]> {
  const items = readSource('asyncIter.chunk', source);
  assertSize('asyncIter.chunk', size);
  return operate([items], async function* () {
    let part: T[] = [];
    for await (const item of items) {
      if (part.push(item) === size) {
        yield part;
        part = [];
      }
    }
    if (part.length > 0) yield part;
  });
}
