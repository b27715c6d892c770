import { assertIterable } from '../internal/checks/collections';
import { assertSize } from '../internal/checks/numbers';

/**
 * Yields the items in batches of a fixed size.
 *
 * A batch is handed on as soon as it is full, with nothing read ahead. The last may be short, but is never empty.
 * O(size) per batch.
 *
 * @param items - The items to batch.
 * @param size - How many items go in a batch: a positive integer.
 * @returns The batches, each an array of its own.
 * @example
 * [...iter.chunk([1, 2, 3, 4, 5], 2)]; // => [[1, 2], [3, 4], [5]]
 */
export function chunk<T = any>(items: Iterable<T>, size: number): IterableIterator<T[]> {
  assertIterable('iter.chunk', items);
  assertSize('iter.chunk', size);

  return batches(items, size);
}

function* batches<T>(items: Iterable<T>, size: number): Generator<T[], void> {
  let batch: T[] = [];
  for (const item of items) {
    batch.push(item);
    if (batch.length < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
