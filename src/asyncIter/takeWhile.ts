import { assertFunction } from '../internal/checks/assertFunction';
import type { AsyncSource } from '../internal/async/types';
import { readSource } from '../internal/async/readSource';
import { operate } from './internal/operate';

/**
 * Gives items until one fails a test, then closes the source.
 *
 * The item that fails has been read, and is dropped. O(1) per item.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param test - It may be async. A type guard narrows the items.
 * @returns The items before the first that fails.
 * @example
 * const header = asyncIter.takeWhile(['To: you', '', 'Hello'], (line) => line !== '');
 * await asyncIter.toArray(header); // => ['To: you']
 */
export function takeWhile<T, S extends T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => item is S,
): AsyncIterableIterator<S>;
export function takeWhile<T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): AsyncIterableIterator<T>;
export function takeWhile<T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): AsyncIterableIterator<T> {
  const items = readSource('asyncIter.takeWhile', source);
  assertFunction('asyncIter.takeWhile', test, 'test');
  return operate([items], async function* () {
    let index = 0;
    for await (const item of items) {
      if (!(await test(item, index++))) return;
      yield item;
    }
  });
}
