import { assertIterable } from '../internal/checks/collections';
import { assertCount } from '../internal/checks/numbers';

/**
 * Skips the first few items, and yields the rest.
 *
 * The skipping happens at the first read, not at the call. O(1) per item read.
 *
 * @param items - The items to drop from.
 * @param count - How many to skip: an integer of at least 0, or `Infinity`, which reads nothing.
 * @returns The remaining items.
 * @example
 * [...iter.drop(['header', 'row 1', 'row 2'], 1)]; // => ['row 1', 'row 2']
 */
export function drop<T = any>(items: Iterable<T>, count: number): IterableIterator<T> {
  assertIterable('iter.drop', items);
  assertCount('iter.drop', count);

  return itemsAfter(items, count);
}

function* itemsAfter<T>(items: Iterable<T>, count: number): Generator<T, void> {
  if (count === Infinity) {
    items[Symbol.iterator]().return?.();
    return;
  }
  let skipped = 0;
  for (const item of items) {
    if (skipped < count) skipped++;
    else yield item;
  }
}
