import { assertArray } from '../internal/checks/assertArray';
import { assertFunction } from '../internal/checks/assertFunction';
import { keepInPlace } from './internal/keepInPlace';

/**
 * Removes from an array the items that fail a test.
 *
 * The rest keep their order. If the test throws, only the items that it had already rejected are gone. O(n).
 *
 * @param array - The array to change.
 * @param test - Gets an item and the index that it had before the call. A truthy result keeps it.
 * @returns The same array. A type guard narrows its type.
 * @example
 * const numbers = [1, 2, 3, 4];
 * filterInPlace(numbers, (n) => n % 2 === 0);
 * numbers; // => [2, 4]
 */
export function filterInPlace<T, S extends T>(array: T[], test: (item: T, index: number) => item is S): S[];
export function filterInPlace<T>(array: T[], test: (item: T, index: number) => unknown): T[];
export function filterInPlace<T>(array: T[], test: (item: T, index: number) => unknown): T[] {
  assertArray('filterInPlace', array);
  assertFunction('filterInPlace', test, 'test');
  return keepInPlace(array, test);
}
