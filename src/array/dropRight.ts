import { assertIterable } from '../internal/checks/collections';
import { assertCount } from '../internal/checks/numbers';

/**
 * Leaves out the last few items.
 *
 * Unlike `slice(0, -count)`, a count of 0 keeps everything. O(n).
 *
 * @param items - The items to drop from.
 * @param count - How many to leave out: an integer of at least 0, or `Infinity`.
 * @returns The remaining items, if there are any.
 * @keywords remove last n, skip last, dropLast
 * @example
 * dropRight([5, 6, 7], 1); // => [5, 6]
 * dropRight([5, 6, 7], 0); // => [5, 6, 7]
 */
export function dropRight<T = any>(items: Iterable<T>, count: number): T[] {
  assertIterable('dropRight', items);
  assertCount('dropRight', count);

  const kept = [...items];
  kept.length = Math.max(kept.length - count, 0);
  return kept;
}
