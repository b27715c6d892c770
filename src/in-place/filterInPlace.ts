import { assertArray } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import type { Narrowed } from '../internal/values/Narrowed';
import { keepInPlace } from './internal/keepInPlace';

/**
 * Removes from an array the items that fail a test.
 *
 * The rest keep their order. {@link removeInPlace} has the opposite test, and gives the removed items. If
 * the test throws, only the items that it had already rejected are gone. O(n).
 *
 * @param array - The array to change.
 * @param test - Gets an item and the index that it had before the call. A truthy result keeps it.
 * @returns The same array. A type guard narrows its type.
 * @keywords remove items by mutation, removeIf, slices.DeleteFunc, Vec retain
 * @example
 * const numbers = [1, 2, 3, 4];
 * filterInPlace(numbers, (n) => n % 2 === 0);
 * numbers; // => [2, 4]
 */
export function filterInPlace<T = any, S extends T = T>(
  array: T[],
  test: (item: NoInfer<T>, index: number) => item is S,
): S[];
export function filterInPlace<T extends Wide, S extends Wide, Wide>(
  array: T[],
  test: (item: Wide, index: number) => item is S,
): Narrowed<T, S>[];
export function filterInPlace<T = any>(array: T[], test: (item: T, index: number) => unknown): T[];
export function filterInPlace<T>(array: T[], test: (item: T, index: number) => unknown): T[] {
  assertArray('filterInPlace', array);
  assertTest('filterInPlace', test);

  return keepInPlace(array, test);
}
