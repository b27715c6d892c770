import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';

/**
 * Tells whether no item passes a test: the opposite of {@link some}.
 *
 * It stops at the first that passes. O(n).
 *
 * @param items - The items to test.
 * @param test - By default, an item passes when it is truthy.
 * @returns `true` when all fail, and so for no items.
 * @example
 * none([200, 204], (status) => status >= 400); // => true
 * none([null, 'timeout']); // => false
 */
export function none<T>(items: Iterable<T>, test: (item: T, index: number) => unknown = Boolean): boolean {
  assertIterable('none', items);
  assertFunction('none', test, 'test');
  let index = 0;
  for (const item of items) if (test(item, index++)) return false;
  return true;
}
