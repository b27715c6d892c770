import type { AsyncSource } from '../internal/async/types';
import { findMatch } from './internal/findMatch';

/**
 * Reads up to the first item that passes a test, and closes the source there.
 *
 * The tests run one at a time. To run several, take the first item of {@link asyncIter.filter}. O(n).
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param test - It may be async. A type guard narrows the result.
 * @returns The item, or `undefined` if none passes.
 * @example
 * await asyncIter.find([3, 8, 12], async (n) => n > 5); // => 8
 */
export function find<T, S extends T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => item is S,
): Promise<S | undefined>;
export function find<T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): Promise<T | undefined>;
export function find<T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): Promise<T | undefined> {
  return findMatch('asyncIter.find', source, test, true).then((match) => match?.[0]);
}
