import { assertIterable } from '../internal/checks/collections';

/**
 * Gives the items in the opposite order.
 *
 * Unlike `Array#reverse`, it leaves its input alone. O(n).
 *
 * @param items - The items to turn around. A string goes by code point.
 * @returns The items, last first.
 * @keywords flip, backwards, toReversed, reversed
 * @example
 * reverse([1, 2, 3]); // => [3, 2, 1]
 * reverse('a😀').join(''); // => '😀a'
 */
export function reverse<T = any>(items: Iterable<T>): T[] {
  assertIterable('reverse', items);

  return [...items].reverse();
}
