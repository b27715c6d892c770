import { assertFunction } from '../internal/checks/kinds';
import { assertCount } from '../internal/checks/numbers';
import { assertFits } from './internal/assertFits';

/**
 * Builds an array by calling a function once for each index.
 *
 * A count of over 100 million throws a `RangeError`: use {@link iter.map} over {@link iter.range} for that. O(n).
 *
 * @param count - How many items to make: an integer of at least 0.
 * @param fn - Gets an index, from 0 upwards, and gives the item for it. For the indices alone, use {@link range}.
 * @returns The results, in order.
 * @keywords generate array, repeat n times, tabulate, Array.from length
 * @example
 * times(4, (index) => index ** 2); // => [0, 1, 4, 9]
 */
export function times<T>(count: number, fn: (index: number) => T): T[] {
  assertCount('times', count);
  assertFunction('times', fn);
  assertFits('times', count, 'map over iter.range');

  const results = Array<T>(count);
  for (let index = 0; index < count; index++) results[index] = fn(index);
  return results;
}
