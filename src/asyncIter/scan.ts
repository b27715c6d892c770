import type { AsyncSource } from '../internal/async/types';
import { assertInitial } from '../internal/checks/habits';
import { assertFunction } from '../internal/checks/kinds';
import { harden } from './internal/harden';

/**
 * Gives the running result of a reduction after each item.
 *
 * For the last result alone, use {@link asyncIter.reduce}. O(1) per item.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param fn - Makes the next result from the last one and an item. It may be async.
 * @param initial - What the first call starts from. It is not itself given.
 * @returns One result per item.
 * @example
 * const totals = [];
 * for await (const total of asyncIter.scan([5, 3, 2], (sum, n) => sum + n, 0)) totals.push(total);
 * totals; // => [5, 8, 10]
 */
export function scan<T = any, R = unknown>(
  source: AsyncSource<T>,
  fn: (result: R, item: T, index: number) => R | PromiseLike<R>,
  initial: R,
): AsyncIterableIterator<R> {
  assertFunction('asyncIter.scan', fn);
  assertInitial('asyncIter.scan', arguments.length);

  return harden('asyncIter.scan', resultsSoFar, source, fn, initial);
}

async function* resultsSoFar<T, R>(
  source: AsyncSource<T>,
  fn: (result: R, item: T, index: number) => R | PromiseLike<R>,
  initial: R,
): AsyncGenerator<R, void> {
  let result = initial;
  let index = 0;
  for await (const item of source) {
    result = await fn(result, item, index++);
    yield result;
  }
}
