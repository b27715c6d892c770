import type { AsyncSource } from '../internal/async/types';
import { findMatch } from './internal/findMatch';

/**
 * Tells whether all the items pass a test.
 *
 * It stops, and closes the source, at the first that fails. O(n).
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param test - It may be async.
 * @returns Whether no item failed: `true` for an empty source.
 * @example
 * await asyncIter.every([200, 404, 200], async (status) => status < 400); // => false
 */
export function every<T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): Promise<boolean> {
  return findMatch('asyncIter.every', source, test, false).then((failure) => !failure);
}
