import { runPool } from '../internal/async/runPool';
import type { AsyncSource, ConcurrencyOptions, Task } from '../internal/async/types';
import { assertFunction } from '../internal/checks/kinds';
import { assertConcurrency } from '../internal/checks/options';

export type { AsyncSource, ConcurrencyOptions } from '../internal/async/types';

/**
 * Maps items with an async function, with a limit on how many calls run at once.
 *
 * An item is read only when a call can start, and a slow call holds up no other. The first error, or an abort, rejects
 * the promise without waiting for the calls under way: their signal fires, no new one starts, and the source is
 * closed. p-map's `stopOnError` is ignored: to go on after an error, use {@link mapSettled}. To use each result as it
 * comes, see {@link asyncIter.map}. O(n).
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param fn - Gets the item, its index and a signal to pass to `fetch` and the like.
 * @param options - `concurrency` is unlimited by default. `signal` aborts the run.
 * @returns The results, in the order of the input.
 * @keywords Promise.all with a limit, parallel map, promise pool, pMap, mapLimit, gather
 * @example
 * await mapAsync([1, 2, 3], async (n) => n * 10, { concurrency: 2 }); // => [10, 20, 30]
 * mapAsync([1], String, { concurrency: 0 }); // => throws RangeError
 */
export function mapAsync<T = any, R = unknown>(
  source: AsyncSource<T>,
  fn: Task<T, R>,
  options: ConcurrencyOptions = {},
): Promise<Awaited<R>[]> {
  assertFunction('mapAsync', fn);
  assertConcurrency('mapAsync', options);

  const { concurrency = Infinity, signal } = options;
  const results: Awaited<R>[] = [];
  return runPool('mapAsync', source, fn, concurrency, signal, (result, index) => {
    results[index] = result;
  }).then(() => results);
}
