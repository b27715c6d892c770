import { assertArray } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import { bisect } from './internal/bisect';

/**
 * Finds by bisection where a test stops passing.
 *
 * All the items that pass must come before all those that fail. O(log n).
 *
 * @param array - The items, with those that pass first.
 * @param test - Runs on only a few of the items.
 * @returns The index of the first item that fails, or the length when none does.
 * @keywords bisect by test, binary search by predicate, sortedIndexWith, sort.Search
 * @example
 * partitionPoint(['oat', 'rye', 'corn', 'barley'], (grain) => grain.length < 4); // => 2
 */
export function partitionPoint<T = any>(
  array: readonly T[],
  test: (item: T, index: number) => unknown,
): number {
  assertArray('partitionPoint', array);
  assertFunction('partitionPoint', test, 'test');

  return bisect(array, test);
}
