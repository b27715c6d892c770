import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { distinctBy } from './internal/distinctBy';

/**
 * Joins two inputs, keeping one item for each key.
 *
 * The first item with a key wins, so put the input that should take precedence first. O(n + m).
 *
 * @param a - The items that win a clash.
 * @param b - The items that fill the gaps.
 * @param getKey - Gets an item and its index in its own input.
 * @returns What is kept of `a`, then what is kept of `b`.
 * @example
 * unionBy(['Rye'], ['oat', 'RYE'], (grain) => grain.toLowerCase()); // => ['Rye', 'oat']
 */
export function unionBy<T, U = T>(
  a: Iterable<T>,
  b: Iterable<U>,
  getKey: (item: T | U, index: number) => unknown,
): (T | U)[] {
  assertIterable('unionBy', a, 'a');
  assertIterable('unionBy', b, 'b');
  assertFunction('unionBy', getKey, 'getKey');
  return distinctBy<T | U>([a, b], getKey);
}
