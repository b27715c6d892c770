import { assertArray } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import { assertCount } from '../internal/checks/numbers';
import { assertOrderable } from '../internal/order/assertOrderable';
import type { Comparator } from '../internal/order/Comparator';
import { partialSort } from '../sort/partialSort';

/**
 * Moves the smallest items of an array to its front, in order.
 *
 * It leaves what {@link partialSort} would return. The order is worked out before anything moves, so a comparator that
 * throws leaves the array as it was. Expected O(n + count log count) time, and O(n) memory.
 *
 * @param array - The array to change.
 * @param count - How many places to put in order.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns The same array.
 * @keywords partial_sort, move the smallest to the front, top n without copying
 * @example
 * const times = [9, 7, 2, 8, 1];
 * partialSortInPlace(times, 2);
 * times; // => [1, 2, 9, 7, 8]
 */
export function partialSortInPlace<T = any>(array: T[], count: number, cmp?: Comparator<T>): T[] {
  assertArray('partialSortInPlace', array);
  assertCount('partialSortInPlace', count);
  if (cmp !== undefined) assertFunction('partialSortInPlace', cmp, 'cmp');
  if (cmp === undefined) assertOrderable('partialSortInPlace', array);

  partialSort(array, count, cmp).forEach((item, index) => (array[index] = item));
  return array;
}
