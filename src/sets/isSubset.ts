import { asArray } from '../internal/iteration/asArray';
import { assertIterable } from '../internal/checks/assertIterable';
import { toLookup } from '../internal/fast/toLookup';

/**
 * Tells whether every value of `a` is in `b`.
 *
 * Order and repeats do not matter. `b` is read whole, and `a` up to the first value that `b` lacks. O(n + m).
 *
 * @param a - The values to look for.
 * @param b - Where to look.
 * @returns `true` also when `a` is empty, or has the same values as `b`.
 * @example
 * isSubset([2, 2, 1], [1, 2, 3]); // => true
 * isSubset([1, 4], [1, 2, 3]); // => false
 */
export function isSubset<T>(a: Iterable<T>, b: Iterable<T>): boolean {
  assertIterable('isSubset', a, 'a');
  const inB = toLookup(asArray('isSubset', b));
  for (const item of a) {
    if (!inB.has(item)) return false;
  }
  return true;
}
