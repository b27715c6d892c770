import type { AsyncIterOptions, AsyncSource, Signal, Task } from '../internal/async/types';
import { assertTest } from '../internal/checks/kinds';
import { assertConcurrency } from '../internal/checks/options';
import type { Narrowed } from '../internal/values/Narrowed';
import { mapWindow } from './internal/mapWindow';

/**
 * Lets through the items that pass a test, which may be async.
 *
 * Unlike the flat {@link filter}, it takes options, and gives the test a signal as a third argument. The tests are
 * run, limited and stopped as the calls of {@link asyncIter.map} are.
 *
 * At most `concurrency` items are between the source and the reader, so a slow reader holds the source back. An error
 * comes out in its turn, after the items before it. O(1) per item.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param test - Gets the item, its index and a signal that fires when the answer is no longer wanted.
 * @param options - `concurrency` (1), `ordered` (`true`) and `signal`.
 * @returns The items for which the awaited answer is truthy.
 * @keywords filter a stream, async predicate, grep
 * @example
 * const large = [];
 * for await (const number of asyncIter.filter([1, 2, 3, 4], async (n) => n > 2)) large.push(number);
 * large; // => [3, 4]
 */
export function filter<T = any, S extends T = T>(
  source: AsyncSource<T>,
  test: (item: NoInfer<T>, index: number, signal: Signal) => item is S,
  options?: AsyncIterOptions,
): AsyncIterableIterator<S>;
export function filter<T extends Wide, S extends Wide, Wide>(
  source: AsyncSource<T>,
  test: (item: Wide, index: number, signal: Signal) => item is S,
  options?: AsyncIterOptions,
): AsyncIterableIterator<Narrowed<T, S>>;
export function filter<T = any>(
  source: AsyncSource<T>,
  test: Task<T, unknown>,
  options?: AsyncIterOptions,
): AsyncIterableIterator<T>;
export function filter<T>(
  source: AsyncSource<T>,
  test: Task<T, unknown>,
  options: AsyncIterOptions = {},
): AsyncIterableIterator<T> {
  assertTest('asyncIter.filter', test);
  assertConcurrency('asyncIter.filter', options);

  return mapWindow('asyncIter.filter', source, test, options, (passed, item) => (passed ? [item] : []));
}
