import type { AsyncSource } from '../internal/async/types';
import { assertFunction } from '../internal/checks/kinds';
import { harden } from './internal/harden';

/**
 * Shows each item to a function on its way through, for logging or progress.
 *
 * Only the items that are asked for are shown. To run a function on all of them, use {@link asyncIter.forEach}.
 * O(1) per item.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param fn - If it returns a promise, the item waits for it.
 * @returns The same items.
 * @keywords tap a stream, log items, report progress
 * @example
 * const seen = [];
 * await asyncIter.inspect(['a', 'b'], (item) => seen.push(item)).next();
 * seen; // => ['a']
 */
export function inspect<T = any>(
  source: AsyncSource<T>,
  fn: (item: T, index: number) => unknown,
): AsyncIterableIterator<T> {
  assertFunction('asyncIter.inspect', fn);

  return harden('asyncIter.inspect', showEach, source, fn);
}

async function* showEach<T>(
  source: AsyncSource<T>,
  fn: (item: T, index: number) => unknown,
): AsyncGenerator<T, void> {
  let index = 0;
  for await (const item of source) {
    await fn(item, index++);
    yield item;
  }
}
