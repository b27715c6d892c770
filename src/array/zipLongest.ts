import { assertIterable } from '../internal/checks/collections';
import { paddedRows } from '../internal/iteration/paddedRows';

/**
 * Lines up several inputs by position, going on until the longest has ended.
 *
 * Shorter inputs are padded with `undefined`. To stop with the shortest, use {@link zip}. O(n) in the size of the
 * result.
 *
 * @param iterables - The columns of the result.
 * @returns One tuple per position, and `[]` for no inputs.
 * @keywords zip with padding, zipAll, zip_longest, lodash zip
 * @example
 * zipLongest(['a', 'b'], [1]); // => [['a', 1], ['b', undefined]]
 */
export function zipLongest<T extends unknown[]>(
  ...iterables: { [K in keyof T]: Iterable<T[K]> }
): { [K in keyof T]: T[K] | undefined }[];
export function zipLongest(...iterables: readonly Iterable<unknown>[]): unknown[][] {
  for (const iterable of iterables) assertIterable('zipLongest', iterable, 'each input');

  return [...paddedRows(iterables)];
}
