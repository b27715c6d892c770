import type { AsyncSource } from '../internal/async/types';
import { assertTest } from '../internal/checks/kinds';
import type { Narrowed } from '../internal/values/Narrowed';
import { harden } from './internal/harden';

/**
 * Gives items until one fails a test, then closes the source.
 *
 * The item that fails has been read, and is dropped. O(1) per item.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param test - It may be async. A type guard narrows the items.
 * @returns The items before the first that fails.
 * @example
 * const header = [];
 * for await (const line of asyncIter.takeWhile(['To: you', '', 'Hello'], (text) => text !== '')) header.push(line);
 * header; // => ['To: you']
 */
export function takeWhile<T = any, S extends T = T>(
  source: AsyncSource<T>,
  test: (item: NoInfer<T>, index: number) => item is S,
): AsyncIterableIterator<S>;
export function takeWhile<T extends Wide, S extends Wide, Wide>(
  source: AsyncSource<T>,
  test: (item: Wide, index: number) => item is S,
): AsyncIterableIterator<Narrowed<T, S>>;
export function takeWhile<T = any>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): AsyncIterableIterator<T>;
export function takeWhile<T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): AsyncIterableIterator<T> {
  assertTest('asyncIter.takeWhile', test);

  return harden('asyncIter.takeWhile', untilFailure, source, test);
}

async function* untilFailure<T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): AsyncGenerator<T, void> {
  let index = 0;
  for await (const item of source) {
    if (!(await test(item, index++))) return;
    yield item;
  }
}
