import { asArray } from '../internal/iteration/asArray';
import { assertFunction } from '../internal/checks/assertFunction';

/**
 * Gives the items that come after the last one to fail a test.
 *
 * Items are tested from the end backwards, but the result keeps their order. O(n).
 *
 * @param items - The items to take from.
 * @param test - A falsy result ends the taking. A type guard narrows the result.
 * @returns The trailing items that pass.
 * @example
 * takeRightWhile([1, 9, 2, 3], (n) => n < 5); // => [2, 3]
 */
export function takeRightWhile<T, S extends T>(
  items: Iterable<T>,
  test: (item: T, index: number) => item is S,
): S[];
export function takeRightWhile<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): T[];
export function takeRightWhile<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): T[] {
  assertFunction('takeRightWhile', test, 'test');
  const array = asArray('takeRightWhile', items);
  let index = array.length - 1;
  while (index >= 0 && test(array[index], index)) index--;
  return [...array.slice(index + 1)];
}
