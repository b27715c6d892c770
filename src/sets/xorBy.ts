import { asArray } from '../internal/iteration/asArray';
import { assertFunction } from '../internal/checks/assertFunction';
import { keysOf } from './internal/keysOf';
import { pickUnshared } from './internal/pickUnshared';

/**
 * Finds the items whose key only one of two inputs has.
 *
 * To learn which side each came from, use {@link diffBy}. O(n + m).
 *
 * @param a - The input whose items come first.
 * @param b - The other input.
 * @param getKey - Gets an item and its index in its own input.
 * @returns The first item for each such key.
 * @example
 * xorBy([1.2, 2.1, 1.7], [2.3, 3.4], (n) => Math.floor(n)); // => [1.2, 3.4]
 */
export function xorBy<T, U = T>(
  a: Iterable<T>,
  b: Iterable<U>,
  getKey: (item: T | U, index: number) => unknown,
): (T | U)[] {
  assertFunction('xorBy', getKey, 'getKey');
  const arrays = [asArray('xorBy', a), asArray('xorBy', b)];
  const keys = arrays.map((array) => keysOf<T | U>(array, getKey));
  return pickUnshared<T | U>(arrays, keys);
}
