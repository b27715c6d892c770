import { runPool } from '../internal/async/runPool';
import type { AsyncIterOptions, AsyncSource, Task } from '../internal/async/types';
import { assertFunction } from '../internal/checks/kinds';
import { assertConcurrency } from '../internal/checks/options';

/**
 * Runs a function on every item, one call at a time unless you allow more.
 *
 * Unlike the flat {@link forEach}, it takes options, and gives `fn` a signal as a third argument. {@link forEachAsync}
 * differs only in having no limit by default. Calls start in the order of the input, each as soon as there is room.
 * The first error, or an abort, rejects the promise without waiting for the calls under way, and closes the source.
 * O(n) time, O(concurrency) memory.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param fn - Gets the item, its index and a signal that fires if the run fails. It may be async.
 * @param options - `concurrency` (1) and `signal`. With no results to put in order, `ordered` changes nothing.
 * @returns A promise that is fulfilled when every call has finished.
 * @keywords consume a stream, drain, sink, eachSeries
 * @example
 * const log = [];
 * await asyncIter.forEach(['a', 'b'], async (item, index) => log.push(`${index}: ${item}`));
 * log; // => ['0: a', '1: b']
 */
export function forEach<T = any>(
  source: AsyncSource<T>,
  fn: Task<T, unknown>,
  options: AsyncIterOptions = {},
): Promise<void> {
  assertFunction('asyncIter.forEach', fn);
  assertConcurrency('asyncIter.forEach', options);

  return runPool('asyncIter.forEach', source, fn, options.concurrency ?? 1, options.signal);
}
