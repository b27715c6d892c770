import { assertIterable } from '../internal/checks/collections';
import { assertCount } from '../internal/checks/numbers';
import { itemsBetween } from '../internal/iteration/itemsBetween';

/**
 * Yields the items between two positions.
 *
 * Unlike {@link slice}, it needs a `start`, and takes no negative position. A lazy source has no known end to count
 * from, so a negative position throws a `RangeError`. Nothing is read beyond `end`. O(1) per item read.
 *
 * @param items - The items to cut from.
 * @param start - The first position to include.
 * @param end - The position to stop before. By default, the items run to their end.
 * @returns The items in between.
 * @example
 * [...iter.slice('abcde', 1, 3)]; // => ['b', 'c']
 */
export function slice<T = any>(items: Iterable<T>, start: number, end = Infinity): IterableIterator<T> {
  assertIterable('iter.slice', items);
  assertCount('iter.slice', start, 'start');
  assertCount('iter.slice', end, 'end');

  return itemsBetween(items, start, end);
}
