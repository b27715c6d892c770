import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';

/**
 * Keeps the items that pass a test, like `Array#filter` for any iterable.
 *
 * {@link reject} keeps the others, and {@link partition} gives both. O(n).
 *
 * @param items - The items to choose from.
 * @param test - A truthy result keeps the item. A type guard narrows the result.
 * @returns The items that pass, in order.
 * @example
 * filter(new Set([1, 2, 3, 4]), (n) => n % 2 === 0); // => [2, 4]
 */
export function filter<T, S extends T>(items: Iterable<T>, test: (item: T, index: number) => item is S): S[];
export function filter<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): T[];
export function filter<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): T[] {
  assertIterable('filter', items);
  assertFunction('filter', test, 'test');
  const kept: T[] = [];

  // An array is read faster by index.
  if (Array.isArray(items)) {
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (test(item, index)) kept.push(item);
    }
  } else {
    let index = 0;
    for (const item of items) if (test(item, index++)) kept.push(item);
  }
  return kept;
}
