import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { keysOf } from './internal/keysOf';
import { pickShared } from './internal/pickShared';

/**
 * Finds the items of one input whose key the other input has too.
 *
 * `b` is read whole, and `a` only until every key of `b` has turned up. O(n + m).
 *
 * @param a - The items to choose from.
 * @param b - The items whose keys are wanted. They may be of another type.
 * @param getKey - Gets an item and its index in its own input.
 * @returns The first item of `a` for each shared key, in the order of `a`.
 * @example
 * intersectBy([2.1, 1.2, 2.7], [2.3, 3.4], (n) => Math.floor(n)); // => [2.1]
 */
export function intersectBy<T, U = T>(
  a: Iterable<T>,
  b: Iterable<U>,
  getKey: (item: T | U, index: number) => unknown,
): T[] {
  assertIterable('intersectBy', a, 'a');
  assertIterable('intersectBy', b, 'b');
  assertFunction('intersectBy', getKey, 'getKey');
  return pickShared<T>(a, keysOf(b, getKey), getKey);
}
