import { asArray } from '../internal/iteration/asArray';
import { assertFunction } from '../internal/checks/assertFunction';

/**
 * Finds the last item that passes a test.
 *
 * Items are tested from the end, so an input that is not an array is read whole first. A type guard narrows the
 * result. O(n).
 *
 * @param items - The items to search.
 * @param test - A truthy result ends the search.
 * @returns The item, or `undefined` when none passes.
 * @example
 * findLast([3, 8, 12, 5], (n) => n % 2 === 0); // => 12
 */
export function findLast<T, S extends T>(
  items: Iterable<T>,
  test: (item: T, index: number) => item is S,
): S | undefined;
export function findLast<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): T | undefined;
export function findLast<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): T | undefined {
  assertFunction('findLast', test, 'test');
  const array = asArray('findLast', items);
  for (let index = array.length - 1; index >= 0; index--) {
    const item = array[index];
    if (test(item, index)) return item;
  }
  return undefined;
}
