import { assertArray, assertIterable } from '../internal/checks/collections';
import { assertOneOther } from '../internal/checks/habits';
import { fastDifferenceInPlace, isLongList } from './fast/integers';
import { shorten } from './internal/shorten';

/**
 * Removes from an array every copy of the values that another collection has.
 *
 * `other` is read whole before anything changes, so it may be a view of the array itself. O(n + m).
 *
 * @param array - The array to change.
 * @param other - The values to remove.
 * @returns The same array, with the remaining items in their order.
 * @keywords pullAll, pull, removeAll, delete values from an array
 * @example
 * const queue = [1, 2, 3, 2, 1];
 * differenceInPlace(queue, [2, 4]);
 * queue; // => [1, 3, 1]
 */
export function differenceInPlace<T = any>(array: T[], other: Iterable<NoInfer<T>>): T[];
export function differenceInPlace<T>(array: T[], other: Iterable<NoInfer<T>>, third?: unknown): T[] {
  assertArray('differenceInPlace', array);
  assertIterable('differenceInPlace', other, 'other');
  assertOneOther('differenceInPlace', third);
  if (isLongList(other)) return fastDifferenceInPlace(array, other);

  const unwanted = new Set(other);
  let kept = 0;
  for (const item of array) {
    if (!unwanted.has(item)) array[kept++] = item;
  }
  shorten(array, kept);
  return array;
}
