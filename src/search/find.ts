import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';

/**
 * Finds the first item that passes a test.
 *
 * It reads no further, so the input may be endless. A type guard narrows the result. Where `undefined` can be an
 * item, {@link findIndex} tells it from no match. O(n).
 *
 * @param items - The items to search.
 * @param test - A truthy result ends the search.
 * @returns The item, or `undefined` when none passes.
 * @example
 * find(new Set([3, 8, 12]), (n) => n % 2 === 0); // => 8
 */
export function find<T, S extends T>(
  items: Iterable<T>,
  test: (item: T, index: number) => item is S,
): S | undefined;
export function find<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): T | undefined;
export function find<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): T | undefined {
  assertFunction('find', test, 'test');
  if (Array.isArray(items)) return findInArray(items, test);
  assertIterable('find', items);
  let index = 0;
  for (const item of items) if (test(item, index++)) return item;
  return undefined;
}

function findInArray<T>(array: readonly T[], test: (item: T, index: number) => unknown): T | undefined {
  for (let index = 0; index < array.length; index++) {
    const item = array[index];
    if (test(item, index)) return item;
  }
  return undefined;
}
