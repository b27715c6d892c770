import { assertIterable } from '../internal/checks/collections';
import { assertCount } from '../internal/checks/numbers';

/**
 * Yields the first few items.
 *
 * It never reads one more than it yields, and then closes the source, so a generator cannot be taken from twice.
 * To read a source in batches, use {@link iter.chunk}. O(1) per item.
 *
 * @param items - The items to take from.
 * @param count - How many to take: an integer of at least 0, or `Infinity`.
 * @returns `count` items, or all of them if there are fewer.
 * @example
 * [...iter.take(new Set([5, 6, 7]), 2)]; // => [5, 6]
 */
export function take<T = any>(items: Iterable<T>, count: number): IterableIterator<T> {
  assertIterable('iter.take', items);
  assertCount('iter.take', count);

  return firstItems(items, count);
}

function* firstItems<T>(items: Iterable<T>, count: number): Generator<T, void> {
  if (count === 0) {
    items[Symbol.iterator]().return?.();
    return;
  }
  let taken = 0;
  for (const item of items) {
    yield item;
    if (++taken === count) return;
  }
}
