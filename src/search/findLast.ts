import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import { assertInteger } from '../internal/checks/numbers';
import type { Narrowed } from '../internal/values/Narrowed';
import type { WideGuard } from '../internal/values/WideGuard';
import { itemsThrough } from './internal/itemsThrough';

/**
 * Finds the last item that passes a test.
 *
 * Items are tested from the end, so an input that is not an array is first read up to `from`. A type guard narrows
 * the result. O(n).
 *
 * @param items - The items to search.
 * @param test - A truthy result ends the search.
 * @param from - The highest index to try, by default the last. A negative one counts from the end.
 * @returns The item, or `undefined` when none passes.
 * @keywords last match, search from the end, most recent match
 * @example
 * findLast([3, 8, 12, 5], (n) => n % 2 === 0); // => 12
 * findLast([3, 8, 12, 5], (n) => n % 2 === 0, 1); // => 8
 */
export function findLast<T = any, S extends T = T>(
  items: Iterable<T>,
  test: (item: NoInfer<T>, index: number) => item is S,
  from?: number,
): S | undefined;
export function findLast<T extends Wide, S extends Wide, Wide>(
  items: Iterable<T>,
  test: WideGuard<Wide, S>,
  from?: number,
): Narrowed<T, S> | undefined;
export function findLast<T = any>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
  from?: number,
): T | undefined;
export function findLast<T>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
  from = -1,
): T | undefined {
  assertIterable('findLast', items);
  assertTest('findLast', test);
  assertInteger('findLast', from, 'from');

  const array = itemsThrough(items, from);
  const end = from < 0 ? array.length + from + 1 : Math.min(from + 1, array.length);
  for (let index = end - 1; index >= 0; index--) {
    const item = array[index]!;
    if (test(item, index)) return item;
  }
  return undefined;
}
