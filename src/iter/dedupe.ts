import { assertIterable } from '../internal/checks/collections';
import { assertNoKey } from '../internal/checks/habits';
import { sameValueZero } from '../internal/values/sameValueZero';

/**
 * Yields an item only when it differs from the one before.
 *
 * It does not remove every repeat: {@link iter.uniq} does. A value may come back later, since only one item is
 * remembered. O(1) per item.
 *
 * @param items - The items, with runs of equal neighbours.
 * @returns The first item of each run.
 * @example
 * [...iter.dedupe(['up', 'up', 'down', 'up'])]; // => ['up', 'down', 'up']
 */
export function dedupe<T = any>(items: Iterable<T>): IterableIterator<T>;
export function dedupe<T>(items: Iterable<T>, second?: unknown): IterableIterator<T> {
  assertIterable('iter.dedupe', items);
  assertNoKey('iter.dedupe', second, 'take the first item of each run of iter.chunkBy');

  return changes(items);
}

function* changes<T>(items: Iterable<T>): Generator<T, void> {
  // No item can equal a new object, so the first always counts as a change.
  let previous: unknown = {};
  for (const item of items) {
    if (!sameValueZero(item, previous)) yield item;
    previous = item;
  }
}
