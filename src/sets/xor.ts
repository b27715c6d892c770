import { asArray } from '../internal/iteration/asArray';
import { pickUnshared } from './internal/pickUnshared';

/**
 * Finds the values that exactly one input has.
 *
 * A value in three inputs is left out, like one in two. Repeats within one input do not count against a value.
 * O(n) in the total number of items.
 *
 * @param iterables - The inputs, read from left to right.
 * @returns Each such value once, in first-seen order.
 * @example
 * xor([1, 1, 2], [2, 3]); // => [1, 3]
 * xor('ab', 'bc', 'bd'); // => ['a', 'c', 'd']
 */
export function xor<T>(...iterables: readonly Iterable<T>[]): T[] {
  const arrays = iterables.map((iterable) => asArray('xor', iterable));
  return pickUnshared(arrays, arrays);
}
