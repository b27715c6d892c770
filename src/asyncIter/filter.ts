import type { AsyncIterOptions, AsyncSource, Signal, Task } from '../internal/async/types';
import { mapWindow } from './internal/mapWindow';

/**
 * Lets through the items that pass a test, which may be async.
 *
 * The tests are run, limited and stopped as the calls of {@link asyncIter.map} are. O(1) per item.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param test - Gets the item, its index and a signal that fires when the answer is no longer wanted.
 * @param options - `concurrency` (1), `ordered` (`true`) and `signal`.
 * @returns The items for which the awaited answer is truthy.
 * @example
 * await asyncIter.toArray(asyncIter.filter([1, 2, 3, 4], async (n) => n > 2)); // => [3, 4]
 */
export function filter<T, S extends T>(
  source: AsyncSource<T>,
  test: (item: T, index: number, signal: Signal) => item is S,
  options?: AsyncIterOptions,
): AsyncIterableIterator<S>;
export function filter<T>(
  source: AsyncSource<T>,
  test: Task<T, unknown>,
  options?: AsyncIterOptions,
): AsyncIterableIterator<T>;
export function filter<T>(
  source: AsyncSource<T>,
  test: Task<T, unknown>,
  options: AsyncIterOptions = {},
): AsyncIterableIterator<T> {
  return mapWindow('asyncIter.filter', source, test, options, (passed, item) => (passed ? [item] : []));
}
