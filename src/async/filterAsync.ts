import { runPool } from '../internal/async/runPool';
import type { AsyncSource, ConcurrencyOptions, Signal, Task } from '../internal/async/types';
import { assertTest } from '../internal/checks/kinds';
import { assertConcurrency } from '../internal/checks/options';
import type { Narrowed } from '../internal/values/Narrowed';

/**
 * Keeps the items that pass an async test, with a limit on how many tests run at once.
 *
 * `Array#filter` cannot do this: it takes every promise for a yes. The first error, or an abort, rejects the promise
 * without waiting for the tests under way. The run then ends as in {@link mapAsync}. O(n).
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param test - Gets the item, its index and a signal that fires if the run fails.
 * @param options - `concurrency` is unlimited by default. `signal` aborts the run.
 * @returns The items that passed, in the order of the input.
 * @keywords filter with promises, async predicate, pFilter, filterLimit
 * @example
 * await filterAsync([1, 2, 3, 4], async (n) => n % 2 === 0); // => [2, 4]
 */
export function filterAsync<T = any, S extends T = T>(
  source: AsyncSource<T>,
  test: (item: NoInfer<T>, index: number, signal: Signal) => item is S,
  options?: ConcurrencyOptions,
): Promise<S[]>;
export function filterAsync<T extends Wide, S extends Wide, Wide>(
  source: AsyncSource<T>,
  test: (item: Wide, index: number, signal: Signal) => item is S,
  options?: ConcurrencyOptions,
): Promise<Narrowed<T, S>[]>;
export function filterAsync<T = any>(
  source: AsyncSource<T>,
  test: Task<T, unknown>,
  options?: ConcurrencyOptions,
): Promise<T[]>;
export function filterAsync<T>(
  source: AsyncSource<T>,
  test: Task<T, unknown>,
  options: ConcurrencyOptions = {},
): Promise<T[]> {
  assertTest('filterAsync', test);
  assertConcurrency('filterAsync', options);

  const { concurrency = Infinity, signal } = options;
  // Each item that fails leaves a hole, which `Object.values` skips.
  const byIndex: T[] = [];
  return runPool('filterAsync', source, test, concurrency, signal, (passed, index, item) => {
    if (passed) byIndex[index] = item;
  }).then(() => Object.values(byIndex));
}
