import { assertCount } from '../internal/checks/assertCount';
import { assertIterable } from '../internal/checks/assertIterable';
import { itemsBetween } from '../internal/iteration/itemsBetween';
import { copyRange } from './internal/copyRange';

/**
 * Gives the first few items.
 *
 * It reads no further and then closes the source, which may therefore be endless. O(count).
 *
 * @param items - The items to take from.
 * @param count - How many to take: an integer of at least 0, or `Infinity`.
 * @returns `count` items, or all of them if there are fewer.
 * @example
 * take([5, 6, 7], 2); // => [5, 6]
 * take('😀😎', 1); // => ['😀']
 */
export function take<T>(items: Iterable<T>, count: number): T[] {
  assertCount('take', count);
  if (Array.isArray(items)) return copyRange(items, 0, count);
  assertIterable('take', items);
  return [...itemsBetween(items, 0, count)];
}
