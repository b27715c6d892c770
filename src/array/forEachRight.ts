import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';

/**
 * Calls a function with each item and its index, from the last item to the first.
 *
 * The function may remove the current item from an array without upsetting the loop. What it returns is ignored.
 * O(n).
 *
 * @param items - The items to visit. They are all read before the first call.
 * @param fn - The work to do for an item. Indices count from the front, so they descend.
 * @keywords loop backwards, iterate in reverse, eachRight, slices.Backward
 * @example
 * const log = [];
 * forEachRight(['a', 'b'], (letter, index) => log.push(`${index}: ${letter}`));
 * log; // => ['1: b', '0: a']
 */
export function forEachRight<T = any>(items: Iterable<T>, fn: (item: T, index: number) => unknown): void {
  assertIterable('forEachRight', items);
  assertFunction('forEachRight', fn);

  const array: readonly T[] = Array.isArray(items) ? items : [...items];
  for (let index = array.length - 1; index >= 0; index--) fn(array[index]!, index);
}
