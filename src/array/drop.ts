import { assertIterable } from '../internal/checks/collections';
import { assertCount } from '../internal/checks/numbers';
import { copyRange } from './fast/copyRange';

/**
 * Leaves out the first few items.
 *
 * For an endless source, use {@link iter.drop}. O(n).
 *
 * @param items - The items to drop from.
 * @param count - How many to leave out: an integer of at least 0, or `Infinity`.
 * @returns The remaining items, if there are any.
 * @keywords skip, offset, remove first n, dropFirst
 * @example
 * drop([5, 6, 7], 1); // => [6, 7]
 * drop([5, 6, 7], 9); // => []
 */
export function drop<T = any>(items: Iterable<T>, count: number): T[] {
  assertIterable('drop', items);
  assertCount('drop', count);
  if (Array.isArray(items)) return copyRange(items, count, Infinity);

  return [...items].slice(count);
}
