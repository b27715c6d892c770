import type { AsyncSource } from '../internal/async/types';
import { findMatch } from './internal/findMatch';

/**
 * Tells whether at least one item passes a test.
 *
 * It stops, and closes the source, at the first that does. O(n).
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param test - It may be async.
 * @returns Whether an item passed: `false` for an empty source.
 * @example
 * await asyncIter.some([200, 404, 200], async (status) => status >= 400); // => true
 */
export function some<T>(source: AsyncSource<T>, test: (item: T, index: number) => unknown): Promise<boolean> {
  return findMatch('asyncIter.some', source, test, true).then(Boolean);
}
