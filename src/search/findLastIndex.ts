import { assertFunction } from '../internal/checks/assertFunction';
import { searchBackward } from './internal/searchBackward';

/**
 * Finds the position of the last item that passes a test.
 *
 * Items are tested backwards, starting with the one at `from`. O(n).
 *
 * @param items - The items to search.
 * @param test - A truthy result ends the search.
 * @param from - The highest index to try, by default the last. A negative one counts from the end.
 * @returns The index, counted from the start of the input, or -1.
 * @example
 * findLastIndex([8, 3, 12], (n) => n % 2 === 0); // => 2
 * findLastIndex([8, 3, 12], (n) => n % 2 === 0, -2); // => 0
 */
export function findLastIndex<T>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
  from = -1,
): number {
  assertFunction('findLastIndex', test, 'test');
  return searchBackward('findLastIndex', items, test, from);
}
