import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import { assertInteger } from '../internal/checks/numbers';
import { fastFindIndex } from './fast/forward';

/**
 * Finds the position of the first item that passes a test.
 *
 * Items before `from` are not tested. For every match at once, use {@link findIndices}. O(n).
 *
 * @param items - The items to search.
 * @param test - A truthy result ends the search.
 * @param from - The first index to try. A negative one counts from the end, so the input must be finite.
 * @returns The index, counted from the start of the input, or -1.
 * @keywords position of first match, index where, slices.IndexFunc
 * @example
 * findIndex([8, 3, 12], (n) => n % 2 === 0); // => 0
 * findIndex([8, 3, 12], (n) => n % 2 === 0, 1); // => 2
 */
export function findIndex<T = any>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
  from = 0,
): number {
  assertIterable('findIndex', items, 'items', 'use findKey, or pass values(object)');
  assertTest('findIndex', test);
  assertInteger('findIndex', from, 'from');
  if (Array.isArray(items)) return fastFindIndex(items, test, from);

  if (from < 0) {
    const array = [...items];
    return findIndex(array, test, Math.max(array.length + from, 0));
  }
  let index = 0;
  for (const item of items) {
    if (index >= from && test(item, index)) return index;
    index++;
  }
  return -1;
}
