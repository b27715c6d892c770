import { asArray } from '../internal/iteration/asArray';
import { assertIterable } from '../internal/checks/assertIterable';
import { toLookup } from '../internal/fast/toLookup';

/**
 * Tells whether `a` has every value of `b`.
 *
 * Order and repeats do not matter. `a` is read whole, and `b` up to the first value that `a` lacks. O(n + m).
 *
 * @param a - What is on hand.
 * @param b - What is required.
 * @returns `true` also when `b` is empty, or has the same values as `a`.
 * @example
 * isSuperset(['read', 'write'], ['write']); // => true
 * isSuperset(['read'], ['read', 'write']); // => false
 */
export function isSuperset<T>(a: Iterable<T>, b: Iterable<T>): boolean {
  assertIterable('isSuperset', b, 'b');
  const inA = toLookup(asArray('isSuperset', a));
  for (const item of b) {
    if (!inA.has(item)) return false;
  }
  return true;
}
