import type { AsyncSource } from '../internal/async/types';
import { assertTest } from '../internal/checks/kinds';
import { harden } from './internal/harden';

/**
 * Skips items until one fails a test, and gives that one and all the rest.
 *
 * Unlike with {@link asyncIter.filter}, the later items are not tested. O(1) per item.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param test - It may be async.
 * @returns The items from the first that fails.
 * @example
 * const readings = [];
 * for await (const reading of asyncIter.dropWhile([0, 0, 7, 0], (n) => n === 0)) readings.push(reading);
 * readings; // => [7, 0]
 */
export function dropWhile<T = any>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): AsyncIterableIterator<T> {
  assertTest('asyncIter.dropWhile', test);

  return harden('asyncIter.dropWhile', fromFirstFailure, source, test);
}

async function* fromFirstFailure<T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): AsyncGenerator<T, void> {
  let isDropping = true;
  let index = 0;
  for await (const item of source) {
    if (isDropping && (await test(item, index++))) continue;
    isDropping = false;
    yield item;
  }
}
