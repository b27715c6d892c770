import type { AsyncOpened, AsyncSource } from '../internal/async/types';
import { assertNoOptions } from '../internal/checks/habits';
import type { GetKey } from '../internal/names/GetKey';
import type { PropertyAt, PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { hardenNested } from './internal/hardenNested';
import { isOpened } from './internal/isOpened';

/**
 * Maps each item to a source, and reads those one after another.
 *
 * It opens one level of any iterable or stream. The flat {@link flatMap} opens only arrays. A string, like any
 * other result, comes out whole. Leaving early closes the inner source as well as the outer. O(1) per item given.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param fn - Called for an item once the previous item's source is used up. It may be async, or a property name.
 * @returns The items of each result.
 * @keywords concatMap, flatten pages, stream of streams
 * @example
 * const pages = [{ rows: [1, 2] }, { rows: [] }, { rows: [3] }];
 * const rows = [];
 * for await (const row of asyncIter.flatMap(pages, async (page) => page.rows)) rows.push(row);
 * rows; // => [1, 2, 3]
 * await asyncIter.toArray(asyncIter.flatMap(pages, 'rows')); // => [1, 2, 3]
 */
export function flatMap<T = any, const P = keyof T>(
  source: AsyncSource<T>,
  name: PropertyName<T, P>,
): AsyncIterableIterator<AsyncOpened<Awaited<PropertyAt<T, P>>>>;
export function flatMap<T = any, R = unknown>(
  source: AsyncSource<T>,
  fn: (item: T, index: number) => R,
): AsyncIterableIterator<AsyncOpened<Awaited<R>>>;
export function flatMap<T>(
  source: AsyncSource<T>,
  fn: GetKey<T> | PropertyName<T>,
  options?: unknown,
): AsyncIterableIterator<unknown> {
  assertNoOptions('asyncIter.flatMap', options);
  if (typeof fn !== 'function') return flatMap(source, readerOf('asyncIter.flatMap', fn));

  return hardenNested('asyncIter.flatMap', openResults, source, fn);
}

async function* openResults<T>(source: AsyncSource<T>, fn: GetKey<T>): AsyncGenerator<unknown, void> {
  let index = 0;
  for await (const item of source) {
    const result = await fn(item, index++);
    if (isOpened(result)) for await (const part of result) yield part;
    else yield result;
  }
}
