import { asArray } from '../internal/iteration/asArray';
import { assertInteger } from '../internal/checks/assertInteger';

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
 * @example
 * splice(['a', 'b', 'c', 'd'], 1, 2, 'x'); // => ['a', 'x', 'd']
 * splice(['a', 'b', 'c', 'd'], -1); // => ['a', 'b', 'c']
 */
export function splice<T>(
  items: Iterable<T>,
  start: number,
  deleteCount?: number,
  ...values: readonly T[]
): T[] {
  if (deleteCount === undefined) deleteCount = arguments.length < 3 ? Infinity : 0;
  assertInteger('splice', start, 'start');
  assertInteger('splice', deleteCount, 'deleteCount');
  const array = asArray('splice', items);
  const from = start < 0 ? Math.max(array.length + start, 0) : start;
  return [...array.slice(0, from), ...values, ...array.slice(from + Math.max(deleteCount, 0))];
}
