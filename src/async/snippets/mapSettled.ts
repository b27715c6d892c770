import type { AsyncSource, ConcurrencyOptions, Task } from '../../internal/async/types';
import { mapAsync } from './mapAsync';

/**
 * Maps items with an async function, at most `concurrency` at a time, and goes on after a call that fails.
 *
 * There is no limit by default. The outcomes come in the order of the input, and in the form of `Promise.allSettled`.
 * An abort still rejects the promise, and so does an error of the source, such as a rejected promise among the items.
 *
 * @example
 * const invert = async (n) => (n === 0 ? Promise.reject('zero') : 1 / n);
 * const outcomes = await mapSettled([0, 4], invert, { concurrency: 2 });
 * outcomes; // => [{ status: 'rejected', reason: 'zero' }, { status: 'fulfilled', value: 0.25 }]
 */
export function mapSettled<T, R>(
  source: AsyncSource<T>,
  fn: Task<T, R>,
  options: ConcurrencyOptions = {},
): Promise<PromiseSettledResult<Awaited<R>>[]> {
  async function settle(
    item: T,
    index: number,
    signal: AbortSignal,
  ): Promise<PromiseSettledResult<Awaited<R>>> {
    try {
      return { status: 'fulfilled', value: await fn(item, index, signal) };
    } catch (reason) {
      return { status: 'rejected', reason };
    }
  }
  return mapAsync(source, settle, options);
}
