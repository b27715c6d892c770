import { runPool } from '../internal/async/runPool';
import type { AsyncSource, ConcurrencyOptions, Task } from '../internal/async/types';
import { assertFunction } from '../internal/checks/kinds';
import { assertConcurrency } from '../internal/checks/options';

/**
 * Runs an async function on every item, with a limit on how many calls run at once.
 *
 * It keeps no results, so with a limit the source may be larger than memory. The first error, or an abort, rejects the
 * promise without waiting for the calls under way. The run then ends as in {@link mapAsync}. {@link asyncIter.forEach}
 * differs only in running one call at a time by default. O(n).
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param fn - Gets the item, its index and a signal that fires if the run fails.
 * @param options - `concurrency` is unlimited by default. `signal` aborts the run.
 * @returns A promise that is fulfilled when every call has finished.
 * @keywords run in parallel, worker pool, await in a loop, eachLimit
 * @example
 * const saved = new Set();
 * await forEachAsync(['a', 'b', 'c'], async (name) => saved.add(name), { concurrency: 2 });
 * saved.size; // => 3
 */
export function forEachAsync<T = any>(
  source: AsyncSource<T>,
  fn: Task<T, unknown>,
  options: ConcurrencyOptions = {},
): Promise<void> {
  assertFunction('forEachAsync', fn);
  assertConcurrency('forEachAsync', options);

  const { concurrency = Infinity, signal } = options;
  return runPool('forEachAsync', source, fn, concurrency, signal);
}
