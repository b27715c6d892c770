import type { AsyncSource } from '../internal/async/types';
import { assertCount } from '../internal/checks/numbers';
import { harden } from './internal/harden';

/**
 * Gives the first items, then closes the source.
 *
 * It never waits for an item beyond them, so it ends even if the source has gone silent. O(1) per item.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param count - The most items to give: an integer of at least 0, or `Infinity`.
 * @returns Up to `count` items.
 * @keywords limit, first n, head
 * @example
 * const first = [];
 * for await (const letter of asyncIter.take(['a', 'b', 'c'], 2)) first.push(letter);
 * first; // => ['a', 'b']
 */
export function take<T = any>(source: AsyncSource<T>, count: number): AsyncIterableIterator<T> {
  assertCount('asyncIter.take', count);

  return harden('asyncIter.take', firstItems, source, count);
}

async function* firstItems<T>(source: AsyncSource<T>, count: number): AsyncGenerator<T, void> {
  if (count === 0) return;
  let taken = 0;
  for await (const item of source) {
    yield item;
    if (++taken === count) return;
  }
}
