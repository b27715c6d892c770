import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { toLookup } from '../internal/fast/toLookup';
import { keepWhere } from './internal/keepWhere';
import { keysOf } from './internal/keysOf';

/**
 * Drops the items of one input whose key the other input has.
 *
 * Items of `a` that share a key stay or go together. O(n + m).
 *
 * @param a - The items to thin out.
 * @param b - The items whose keys are unwanted. They may be of another type.
 * @param getKey - Gets an item and its index in its own input.
 * @returns The remaining items of `a`, in their order.
 * @example
 * differenceBy([1.2, 2.1, 1.7], [2.3, 3.4], (n) => Math.floor(n)); // => [1.2, 1.7]
 */
export function differenceBy<T, U = T>(
  a: Iterable<T>,
  b: Iterable<U>,
  getKey: (item: T | U, index: number) => unknown,
): T[] {
  assertIterable('differenceBy', a, 'a');
  assertIterable('differenceBy', b, 'b');
  assertFunction('differenceBy', getKey, 'getKey');
  const unwanted = toLookup(keysOf(b, getKey));
  return keepWhere([a], (item, index) => !unwanted.has(getKey(item, index)));
}
