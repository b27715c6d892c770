import { assertFunction } from '../internal/checks/assertFunction';
import type { AsyncSource } from '../internal/async/types';
import { readSource } from '../internal/async/readSource';
import { operate } from './internal/operate';

/**
 * Skips items until one fails a test, and gives that one and all the rest.
 *
 * Unlike with {@link asyncIter.filter}, the later items are not tested. O(1) per item.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param test - It may be async.
 * @returns The items from the first that fails.
 * @example
 * await asyncIter.toArray(asyncIter.dropWhile([0, 0, 7, 0], (n) => n === 0)); // => [7, 0]
 */
export function dropWhile<T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): AsyncIterableIterator<T> {
  const items = readSource('asyncIter.dropWhile', source);
  assertFunction('asyncIter.dropWhile', test, 'test');
  return operate([items], async function* () {
    let dropping: unknown = true;
    let index = 0;
    for await (const item of items) {
      dropping &&= await test(item, index++);
      if (!dropping) yield item;
    }
  });
}
