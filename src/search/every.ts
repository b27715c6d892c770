import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import { isCallbackIndex } from '../internal/names/callbackArguments';
import type { Untyped } from '../internal/values/Untyped';
import type { WideGuard } from '../internal/values/WideGuard';

/**
 * Tells whether all items pass a test.
 *
 * It stops at the first that fails. Unlike `Array#every`, it tests holes too, as `undefined`, and gives the test no
 * third argument and no `this`. A type guard narrows an array. O(n).
 *
 * @param items - The items to test.
 * @param test - By default, an item passes when it is truthy.
 * @returns `true` when none fails, and so for no items.
 * @keywords all, all match, for all, allPass
 * @example
 * every('2048', (digit) => digit >= '0' && digit <= '9'); // => true
 * every(['oat', '']); // => false
 */
export function every<T = any, S extends T = never>(
  items: (Iterable<T> & Untyped) | readonly NoInfer<S>[],
  test: WideGuard<NoInfer<T>, S>,
): items is readonly S[];
export function every<T, S extends T>(
  items: readonly T[],
  test: (item: T, index: number) => item is S,
): items is readonly S[];
export function every<T = any>(items: Iterable<T>, test?: (item: T, index: number) => unknown): boolean;
export function every<T>(items: Iterable<T>, test: (item: T, index: number) => unknown = Boolean): boolean {
  if (arguments.length === 3 && isCallbackIndex(test)) return every(items);
  assertIterable('every', items);
  assertTest('every', test);

  let index = 0;
  for (const item of items) {
    if (!test(item, index++)) return false;
  }
  return true;
}
