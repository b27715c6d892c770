import { assertCount } from '../internal/checks/assertCount';
import type { AsyncSource } from '../internal/async/types';
import { readSource } from '../internal/async/readSource';
import { operate } from './internal/operate';

/**
 * Gives the first items, then closes the source.
 *
 * It never waits for an item beyond them, so it ends even if the source has gone silent. O(1) per item.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param count - The most items to give: an integer of at least 0, or `Infinity`.
 * @returns Up to `count` items.
 * @example
 * await asyncIter.toArray(asyncIter.take(['a', 'b', 'c'], 2)); // => ['a', 'b']
 */
export function take<T>(source: AsyncSource<T>, count: number): AsyncIterableIterator<T> {
  const items = readSource('asyncIter.take', source);
  assertCount('asyncIter.take', count);
  return operate([items], async function* () {
    for (let index = 0; index < count; index++) {
      const step = await items.next();
      if (step.done) return;
      yield step.value;
    }
  });
}
