import { assertFunction } from '../internal/checks/assertFunction';
import type { AsyncOpened, AsyncSource } from '../internal/async/types';
import { isSource, readSource, type SourceReader } from '../internal/async/readSource';
import { operate } from './internal/operate';

/**
 * Maps each item to a source, and reads those one after another.
 *
 * It opens one level of any iterable or stream. A string, like any other result, comes out whole. Leaving early
 * closes the inner source as well as the outer. O(1) per item given.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param fn - Called for an item once the previous item's source is used up. It may be async.
 * @returns The items of each result.
 * @example
 * const pages = [{ rows: [1, 2] }, { rows: [] }, { rows: [3] }];
 * await asyncIter.toArray(asyncIter.flatMap(pages, async (page) => page.rows)); // => [1, 2, 3]
 */
export function flatMap<T, R>(
  source: AsyncSource<T>,
  fn: (item: T, index: number) => R,
): AsyncIterableIterator<AsyncOpened<Awaited<R>>>;
export function flatMap<T>(
  source: AsyncSource<T>,
  fn: (item: T, index: number) => unknown,
): AsyncIterableIterator<unknown> {
  const items = readSource('asyncIter.flatMap', source);
  assertFunction('asyncIter.flatMap', fn);
  let inner: SourceReader<unknown> | undefined;
  let closed = false;

  const closeInner = (): unknown => {
    closed = true;
    return inner?.return();
  };

  return operate([{ return: closeInner }, items], async function* () {
    let index = 0;
    for await (const item of items) {
      const result = await fn(item, index++);
      inner = readSource(
        'asyncIter.flatMap',
        typeof result !== 'string' && isSource(result) ? result : [result],
      );
      // The reader may have left while the callback was at work.
      if (closed) await inner.return();
      for await (const part of inner) yield part;
    }
  });
}
