import { runPool } from '../internal/async/runPool';
import type { AsyncSource, ConcurrencyOptions, Signal, Task } from '../internal/async/types';
import { assertFunction } from '../internal/checks/kinds';
import { assertConcurrency } from '../internal/checks/options';

/**
 * Maps items with an async function, with a limit on how many calls run at once, and goes on after a call that fails.
 *
 * An abort still rejects the promise, and so does an error of the source. A rejected promise among the items is such
 * an error: for work that has already started, use `Promise.allSettled`. To stop at the first failure, use
 * {@link mapAsync}. O(n).
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param fn - Gets the item, its index and a signal that fires on an abort or an error of the source. It fails by
 *   throwing or by rejecting.
 * @param options - `concurrency` is unlimited by default. `signal` aborts the run.
 * @returns The outcome of each call, in the order of the input and in the form of `Promise.allSettled`.
 * @keywords Promise.allSettled with a limit, continue on error, collect errors, stopOnError false, pSettle
 * @example
 * const invert = async (n) => (n === 0 ? Promise.reject('zero') : 1 / n);
 * const outcomes = await mapSettled([0, 4], invert, { concurrency: 2 });
 * outcomes; // => [{ status: 'rejected', reason: 'zero' }, { status: 'fulfilled', value: 0.25 }]
 */
export function mapSettled<T = any, R = unknown>(
  source: AsyncSource<T>,
  fn: Task<T, R>,
  options: ConcurrencyOptions = {},
): Promise<PromiseSettledResult<Awaited<R>>[]> {
  assertFunction('mapSettled', fn);
  assertConcurrency('mapSettled', options);

  const { concurrency = Infinity, signal } = options;
  const outcomes: PromiseSettledResult<Awaited<R>>[] = [];

  async function settle(item: T, index: number, callSignal: Signal): Promise<void> {
    try {
      outcomes[index] = { status: 'fulfilled', value: await fn(item, index, callSignal) };
    } catch (reason) {
      outcomes[index] = { status: 'rejected', reason };
    }
  }

  return runPool('mapSettled', source, settle, concurrency, signal).then(() => outcomes);
}
