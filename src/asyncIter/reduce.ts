import { assertFunction } from '../internal/checks/assertFunction';
import type { AsyncSource } from '../internal/async/types';
import { readSource } from '../internal/async/readSource';

/**
 * Folds a source into one value, an item at a time.
 *
 * To see the results on the way, use {@link asyncIter.scan}. O(n) time, O(1) memory.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param fn - Makes the next result from the last one and an item. It may be async.
 * @param initial - What the first call starts from, and the result for an empty source.
 * @returns The last result.
 * @example
 * await asyncIter.reduce(['oat', 'corn'], (total, grain) => total + grain.length, 0); // => 7
 */
export function reduce<T, R>(
  source: AsyncSource<T>,
  fn: (result: R, item: T, index: number) => R | PromiseLike<R>,
  initial: R,
): Promise<R> {
  const items = readSource('asyncIter.reduce', source);
  assertFunction('asyncIter.reduce', fn);
  return (async () => {
    let result = initial;
    let index = 0;
    for await (const item of items) result = await fn(result, item, index++);
    return result;
  })();
}
