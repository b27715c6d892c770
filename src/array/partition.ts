import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';

/**
 * Separates the items that pass a test from those that fail it, in one pass.
 *
 * A type guard narrows both sides. For more than two outcomes, use {@link groupBy}. O(n).
 *
 * @param items - The items to separate.
 * @param test - A truthy result sends the item to the first array.
 * @returns `[passed, failed]`, each in the input's order.
 * @example
 * partition([1, 2, 3, 4, 5], (n) => n % 2 === 0); // => [[2, 4], [1, 3, 5]]
 */
export function partition<T, S extends T>(
  items: Iterable<T>,
  test: (item: T, index: number) => item is S,
): [passed: S[], failed: Exclude<T, S>[]];
export function partition<T>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
): [passed: T[], failed: T[]];
export function partition<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): [T[], T[]] {
  assertIterable('partition', items);
  assertFunction('partition', test, 'test');
  const passed: T[] = [];
  const failed: T[] = [];

  // An array is read faster by index.
  if (Array.isArray(items)) {
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      (test(item, index) ? passed : failed).push(item);
    }
  } else {
    let index = 0;
    for (const item of items) (test(item, index++) ? passed : failed).push(item);
  }
  return [passed, failed];
}
