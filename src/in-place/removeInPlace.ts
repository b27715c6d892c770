import { assertArray } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import type { Narrowed } from '../internal/values/Narrowed';
import { shorten } from './internal/shorten';

/**
 * Removes from an array the items that pass a test, and gives them back.
 *
 * Both parts keep their order. Every item is tested before any moves, so a test that throws leaves the array as it was.
 * {@link filterInPlace} has the opposite test, and gives the array. O(n).
 *
 * @param array - The array to change.
 * @param test - Gets an item and its index. A truthy result removes the item.
 * @returns The removed items, in a new array.
 * @keywords remove, extract matching items, take out by predicate, drain filter, extract_if
 * @example
 * const numbers = [1, 2, 3, 4];
 * removeInPlace(numbers, (n) => n % 2 === 0); // => [2, 4]
 * numbers; // => [1, 3]
 */
export function removeInPlace<T = any, S extends T = T>(
  array: T[],
  test: (item: NoInfer<T>, index: number) => item is S,
): S[];
export function removeInPlace<T extends Wide, S extends Wide, Wide>(
  array: T[],
  test: (item: Wide, index: number) => item is S,
): Narrowed<T, S>[];
export function removeInPlace<T = any>(array: T[], test: (item: T, index: number) => unknown): T[];
export function removeInPlace<T>(array: T[], test: (item: T, index: number) => unknown): T[] {
  assertArray('removeInPlace', array);
  assertTest('removeInPlace', test);

  const removed: T[] = [];
  const kept: T[] = [];
  for (let index = 0; index < array.length; index++) {
    const item = array[index] as T;
    if (test(item, index)) removed.push(item);
    else kept.push(item);
  }
  kept.forEach((item, index) => (array[index] = item));
  shorten(array, kept.length);
  return removed;
}
