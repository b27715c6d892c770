import { assertIterable } from '../internal/checks/collections';
import { assertCount } from '../internal/checks/numbers';
import { copyRange } from './fast/copyRange';

/**
 * Gives the last few items, in their order.
 *
 * The source is read to its end, in O(n) time and O(count) memory.
 *
 * @remarks Of an array only the last items are read, in O(count).
 * @param items - The items to take from.
 * @param count - How many to take: an integer of at least 0, or `Infinity`.
 * @returns `count` items, or all of them if there are fewer.
 * @keywords last n, takeLast, most recent, tail n
 * @example
 * takeRight([5, 6, 7], 2); // => [6, 7]
 * takeRight([5, 6, 7], 0); // => []
 */
export function takeRight<T = any>(items: Iterable<T>, count: number): T[] {
  assertIterable('takeRight', items);
  assertCount('takeRight', count);
  if (Array.isArray(items)) return copyRange(items, Math.max(items.length - count, 0), Infinity);

  if (count === 0) return [];
  let recent: T[] = [];
  for (const item of items) {
    recent.push(item);
    // Dropping half at a time keeps the cost per item constant.
    if (recent.length === 2 * count) recent = recent.slice(count);
  }
  return recent.slice(-count);
}
