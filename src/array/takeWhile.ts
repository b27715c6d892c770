import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import type { Narrowed } from '../internal/values/Narrowed';
import type { WideGuard } from '../internal/values/WideGuard';

/**
 * Gives the items that come before the first one to fail a test.
 *
 * It reads that item and then closes the source. To keep the rest as well, use {@link splitWhen}. O(n).
 *
 * @param items - The items to take from.
 * @param test - A falsy result ends the taking. A type guard narrows the result.
 * @returns The leading items that pass.
 * @keywords leading run, matching prefix, take until, itertools.takewhile
 * @example
 * takeWhile([1, 2, 9, 3], (n) => n < 5); // => [1, 2]
 */
export function takeWhile<T = any, S extends T = T>(
  items: Iterable<T>,
  test: (item: NoInfer<T>, index: number) => item is S,
): S[];
export function takeWhile<T extends Wide, S extends Wide, Wide>(
  items: Iterable<T>,
  test: WideGuard<Wide, S>,
): Narrowed<T, S>[];
export function takeWhile<T = any>(items: Iterable<T>, test: (item: T, index: number) => unknown): T[];
export function takeWhile<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): T[] {
  assertIterable('takeWhile', items);
  assertTest('takeWhile', test);

  const taken: T[] = [];
  for (const item of items) {
    if (!test(item, taken.length)) break;
    taken.push(item);
  }
  return taken;
}
