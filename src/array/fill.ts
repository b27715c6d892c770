import { assertIterable } from '../internal/checks/collections';
import { assertInteger } from '../internal/checks/numbers';

/**
 * Copies items, with a stretch of them overwritten by one value: `Array#fill` without the mutation.
 *
 * Negative positions count from the end, and those outside the range are clamped, so the length never changes.
 * To build an array from nothing, use {@link replicate}. O(n).
 *
 * @param items - The items to copy.
 * @param value - What to write. Every position gets this same value, not a copy.
 * @param start - The first position to overwrite.
 * @param end - The position to stop before. By default, it writes to the end.
 * @returns The changed copy.
 * @keywords overwrite a range, set all, mask, toFilled
 * @example
 * fill([4, 2, 4, 2], '*', 0, -1); // => ['*', '*', '*', 2]
 */
export function fill<T = any, V = unknown>(
  items: Iterable<T>,
  value: V,
  start = 0,
  end = Infinity,
): (T | V)[] {
  assertIterable('fill', items);
  assertInteger('fill', start, 'start');
  assertInteger('fill', end, 'end');

  const copy: (T | V)[] = [...items];
  return copy.fill(value, start, end);
}
