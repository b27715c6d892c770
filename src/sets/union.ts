import { assertIterable } from '../internal/checks/assertIterable';
import { distinct } from './internal/distinct';

/**
 * Gathers the values that any input has.
 *
 * Repeats within one input are dropped too. O(n) in the total number of items.
 *
 * @param iterables - The inputs, read from left to right.
 * @returns Each value once, in first-seen order.
 * @example
 * union([3, 1, 3], [2, 1], new Set([4])); // => [3, 1, 2, 4]
 */
export function union<T>(...iterables: readonly Iterable<T>[]): T[] {
  for (const iterable of iterables) assertIterable('union', iterable, 'each input');
  return distinct(iterables);
}
