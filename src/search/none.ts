import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import { isCallbackIndex } from '../internal/names/callbackArguments';

/**
 * Tells whether no item passes a test.
 *
 * It is the opposite of {@link some}. It stops at the first that passes. O(n).
 *
 * @param items - The items to test.
 * @param test - By default, an item passes when it is truthy.
 * @returns `true` when all fail, and so for no items.
 * @keywords not any, no match, all fail, noneMatch
 * @example
 * none([200, 204], (status) => status >= 400); // => true
 * none([null, 'timeout']); // => false
 */
export function none<T = any>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown = Boolean,
): boolean {
  if (arguments.length === 3 && isCallbackIndex(test)) return none(items);
  assertIterable('none', items);
  assertTest('none', test);

  let index = 0;
  for (const item of items) {
    if (test(item, index++)) return false;
  }
  return true;
}
