import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import { isCallbackIndex } from '../internal/names/callbackArguments';
import { fastSome } from './fast/forward';

/**
 * Tells whether at least one item passes a test.
 *
 * It stops at the first that does. The test gets no third argument and no `this`. To get that item, use
 * {@link find}. O(n).
 *
 * @param items - The items to test.
 * @param test - By default, an item passes when it is truthy.
 * @returns `false` when none passes, and so for no items.
 * @keywords any, exists, at least one, slices.ContainsFunc
 * @example
 * some(new Set([3, 8]), (n) => n % 2 === 0); // => true
 * some([0, '', null]); // => false
 */
export function some<T = any>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown = Boolean,
): boolean {
  if (arguments.length === 3 && isCallbackIndex(test)) return some(items);
  assertIterable('some', items);
  assertTest('some', test);
  if (Array.isArray(items)) return fastSome(items, test);

  let index = 0;
  for (const item of items) {
    if (test(item, index++)) return true;
  }
  return false;
}
