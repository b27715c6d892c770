import { assertIterable } from '../internal/checks/collections';
import { paddedRows } from '../internal/iteration/paddedRows';

/**
 * Yields the items of several inputs by position, until the longest has ended.
 *
 * An input that has ended is not asked again, and its place is padded with `undefined`. O(k) per tuple, for k
 * inputs.
 *
 * @param iterables - The columns of the result.
 * @returns One tuple per position, and none for no inputs.
 * @example
 * [...iter.zipLongest('ab', [1])]; // => [['a', 1], ['b', undefined]]
 */
export function zipLongest<T extends unknown[]>(
  ...iterables: { [K in keyof T]: Iterable<T[K]> }
): IterableIterator<{ [K in keyof T]: T[K] | undefined }>;
export function zipLongest(...iterables: readonly Iterable<unknown>[]): IterableIterator<unknown[]> {
  for (const iterable of iterables) assertIterable('iter.zipLongest', iterable, 'each input');

  return paddedRows(iterables);
}
