import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';

/**
 * Tells whether at least one item passes a test.
 *
 * It stops at the first that does. To get that item, use {@link find}. O(n).
 *
 * @param items - The items to test.
 * @param test - By default, an item passes when it is truthy.
 * @returns `false` when none passes, and so for no items.
 * @example
 * some(new Set([3, 8]), (n) => n % 2 === 0); // => true
 * some([0, '', null]); // => false
 */
export function some<T>(items: Iterable<T>, test: (item: T, index: number) => unknown = Boolean): boolean {
  assertFunction('some', test, 'test');
  if (Array.isArray(items)) return someInArray(items, test);
  assertIterable('some', items);
  let index = 0;
  for (const item of items) if (test(item, index++)) return true;
  return false;
}

function someInArray<T>(array: readonly T[], test: (item: T, index: number) => unknown): boolean {
  for (let index = 0; index < array.length; index++) if (test(array[index], index)) return true;
  return false;
}
