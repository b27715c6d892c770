import { assertCount } from '../internal/checks/assertCount';
import { assertIterable } from '../internal/checks/assertIterable';

/**
 * Gives the last few items, in their order.
 *
 * O(count) for an array. Any other source is read to its end, in O(n) time and O(count) memory.
 *
 * @param items - The items to take from.
 * @param count - How many to take: an integer of at least 0, or `Infinity`.
 * @returns `count` items, or all of them if there are fewer.
 * @example
 * takeRight([5, 6, 7], 2); // => [6, 7]
 * takeRight([5, 6, 7], 0); // => []
 */
export function takeRight<T>(items: Iterable<T>, count: number): T[] {
  assertIterable('takeRight', items);
  assertCount('takeRight', count);
  if (count === 0) return [];
  if (Array.isArray(items)) return [...items.slice(-count)];

  let recent: T[] = [];
  for (const item of items) {
    if (recent.push(item) === 2 * count) recent = recent.slice(count);
  }
  return recent.slice(-count);
}
