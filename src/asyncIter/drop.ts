import type { AsyncSource } from '../internal/async/types';
import { assertCount } from '../internal/checks/numbers';
import { harden } from './internal/harden';

/**
 * Skips the first items, and gives the rest.
 *
 * The skipped items are still read, at the first request. O(1) per item.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param count - How many to skip: an integer of at least 0, or `Infinity`.
 * @returns The items from position `count` on.
 * @example
 * const rows = [];
 * for await (const row of asyncIter.drop(['name,age', 'Ann,41'], 1)) rows.push(row);
 * rows; // => ['Ann,41']
 */
export function drop<T = any>(source: AsyncSource<T>, count: number): AsyncIterableIterator<T> {
  assertCount('asyncIter.drop', count);

  return harden('asyncIter.drop', laterItems, source, count);
}

async function* laterItems<T>(source: AsyncSource<T>, count: number): AsyncGenerator<T, void> {
  let index = 0;
  for await (const item of source) {
    if (index++ >= count) yield item;
  }
}
