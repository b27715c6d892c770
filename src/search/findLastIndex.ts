import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import { assertInteger } from '../internal/checks/numbers';
import { itemsThrough } from './internal/itemsThrough';

/**
 * Finds the position of the last item that passes a test.
 *
 * Items are tested backwards, starting with the one at `from`. O(n).
 *
 * @param items - The items to search.
 * @param test - A truthy result ends the search.
 * @param from - The highest index to try, by default the last. A negative one counts from the end.
 * @returns The index, counted from the start of the input, or -1.
 * @keywords position of last match, search backwards, last index where
 * @example
 * findLastIndex([8, 3, 12], (n) => n % 2 === 0); // => 2
 * findLastIndex([8, 3, 12], (n) => n % 2 === 0, -2); // => 0
 */
export function findLastIndex<T = any>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
  from = -1,
): number {
  assertIterable('findLastIndex', items);
  assertTest('findLastIndex', test);
  assertInteger('findLastIndex', from, 'from');

  const array = itemsThrough(items, from);
  const end = from < 0 ? array.length + from + 1 : Math.min(from + 1, array.length);
  for (let index = end - 1; index >= 0; index--) {
    if (test(array[index]!, index)) return index;
  }
  return -1;
}
