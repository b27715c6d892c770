import { assertIterable } from '../internal/checks/collections';
import { assertInteger } from '../internal/checks/numbers';

/**
 * Copies items, with a stretch of them removed or replaced, like `Array#toSpliced`.
 *
 * It returns the changed copy, not the removed items. `start` and `deleteCount` are clamped to the range. O(n).
 *
 * @param items - The items to copy.
 * @param start - Where the change begins. A negative position counts from the end.
 * @param deleteCount - How many items to remove. As with the built-in, leaving it out removes all the rest, and
 * passing `undefined` removes none.
 * @param values - The items to put in their place.
 * @returns The changed copy.
 * @keywords toSpliced, replace a range, remove and insert, slices.Replace
 * @example
 * splice(['a', 'b', 'c', 'd'], 1, 2, 'x'); // => ['a', 'x', 'd']
 * splice(['a', 'b', 'c', 'd'], -1); // => ['a', 'b', 'c']
 */
export function splice<T = any>(
  items: Iterable<T>,
  start: number,
  deleteCount?: number,
  ...values: readonly T[]
): T[] {
  if (deleteCount === undefined) deleteCount = arguments.length < 3 ? Infinity : 0;
  assertIterable('splice', items);
  assertInteger('splice', start, 'start');
  assertInteger('splice', deleteCount, 'deleteCount');

  const before = [...items];
  const rest = before.splice(start);
  return before.concat(values, rest.slice(Math.max(deleteCount, 0)));
}
