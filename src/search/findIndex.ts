import { assertFunction } from '../internal/checks/assertFunction';
import { searchForward } from './internal/searchForward';

/**
 * Finds the position of the first item that passes a test.
 *
 * Items before `from` are not tested. For every match at once, use {@link findIndices}. O(n).
 *
 * @param items - The items to search.
 * @param test - A truthy result ends the search.
 * @param from - The first index to try. A negative one counts from the end, so the input must be finite.
 * @returns The index, counted from the start of the input, or -1.
 * @example
 * findIndex([8, 3, 12], (n) => n % 2 === 0); // => 0
 * findIndex([8, 3, 12], (n) => n % 2 === 0, 1); // => 2
 */
export function findIndex<T>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
  from = 0,
): number {
  assertFunction('findIndex', test, 'test');
  return searchForward('findIndex', items, test, from);
}
