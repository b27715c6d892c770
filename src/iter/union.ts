import { assertIterable } from '../internal/checks/assertIterable';
import { firstOfEachKey } from './internal/firstOfEachKey';
import { oneAfterAnother } from './internal/oneAfterAnother';

/**
 * Yields every value that is in any of the inputs, once.
 *
 * The inputs are read one after another, so only the last may be endless. O(1) per item, and every distinct value
 * stays in memory.
 *
 * @param iterables - The inputs, in order.
 * @returns The distinct items, in first-seen order.
 * @example
 * [...iter.union([2, 1, 2], new Set([3, 1]))]; // => [2, 1, 3]
 */
export function union<T>(...iterables: readonly Iterable<T>[]): IterableIterator<T> {
  for (const iterable of iterables) assertIterable('iter.union', iterable, 'each input');
  return firstOfEachKey(oneAfterAnother(iterables), (item) => item);
}
