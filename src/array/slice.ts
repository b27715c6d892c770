import { assertIterable } from '../internal/checks/collections';
import { assertInteger } from '../internal/checks/numbers';
import { itemsBetween } from '../internal/iteration/itemsBetween';
import { copyRange } from './fast/copyRange';

/**
 * Gives the items between two positions, like `Array#slice` for any iterable.
 *
 * Negative positions count from the end, and those outside the range are clamped. When neither is negative, the
 * source is read only up to `end`, and may be endless. O(n).
 *
 * @remarks Of an array only that stretch is read, so the time is that of copying the result.
 * @param items - The items to cut from.
 * @param start - The first position to include.
 * @param end - The position to stop before. By default, the items run to their end.
 * @returns The items in between.
 * @keywords subarray, sublist, portion, page, islice
 * @example
 * slice(new Set(['a', 'b', 'c', 'd']), 1, 3); // => ['b', 'c']
 * slice('a😀b', -2); // => ['😀', 'b']
 */
export function slice<T = any>(items: Iterable<T>, start = 0, end = Infinity): T[] {
  assertIterable('slice', items);
  assertInteger('slice', start, 'start');
  assertInteger('slice', end, 'end');
  if (Array.isArray(items)) return copyRange(items, start, end);

  if (start < 0 || end < 0) return [...items].slice(start, end);
  return [...itemsBetween(items, start, end)];
}
