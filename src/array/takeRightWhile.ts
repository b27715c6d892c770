import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import type { Narrowed } from '../internal/values/Narrowed';
import type { WideGuard } from '../internal/values/WideGuard';

/**
 * Gives the items that come after the last one to fail a test.
 *
 * Items are tested from the end backwards, but the result keeps their order. O(n).
 *
 * @param items - The items to take from.
 * @param test - A falsy result ends the taking. A type guard narrows the result.
 * @returns The trailing items that pass.
 * @keywords trailing run, matching suffix, takeLastWhile
 * @example
 * takeRightWhile([1, 9, 2, 3], (n) => n < 5); // => [2, 3]
 */
export function takeRightWhile<T = any, S extends T = T>(
  items: Iterable<T>,
  test: (item: NoInfer<T>, index: number) => item is S,
): S[];
export function takeRightWhile<T extends Wide, S extends Wide, Wide>(
  items: Iterable<T>,
  test: WideGuard<Wide, S>,
): Narrowed<T, S>[];
export function takeRightWhile<T = any>(items: Iterable<T>, test: (item: T, index: number) => unknown): T[];
export function takeRightWhile<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): T[] {
  assertIterable('takeRightWhile', items);
  assertTest('takeRightWhile', test);

  const array: readonly T[] = Array.isArray(items) ? items : [...items];
  let start = array.length;
  while (start > 0 && test(array[start - 1]!, start - 1)) start--;
  return [...array.slice(start)];
}
