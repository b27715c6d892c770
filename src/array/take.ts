import { assertIterable } from '../internal/checks/collections';
import { assertCount } from '../internal/checks/numbers';
import { copyRange } from './fast/copyRange';

/**
 * Gives the first few items.
 *
 * It reads no further and then closes the source, which may therefore be endless. O(count).
 *
 * @param items - The items to take from.
 * @param count - How many to take: an integer of at least 0, or `Infinity`.
 * @returns `count` items, or all of them if there are fewer.
 * @keywords first n, limit, head n, truncate list
 * @example
 * take([5, 6, 7], 2); // => [5, 6]
 * take('😀😎', 1); // => ['😀']
 */
export function take<T = any>(items: Iterable<T>, count: number): T[] {
  assertIterable('take', items);
  assertCount('take', count);
  if (Array.isArray(items)) return copyRange(items, 0, count);

  const taken: T[] = [];
  if (count === 0) {
    items[Symbol.iterator]().return?.();
    return taken;
  }
  for (const item of items) {
    taken.push(item);
    if (taken.length === count) break;
  }
  return taken;
}
