import { assertIterable } from '../internal/checks/collections';

/**
 * Tells whether `a` has every value of `b`.
 *
 * Order and repeats do not matter. `a` is read whole, and `b` up to the first value that `a` lacks. For a Map's
 * keys, use {@link maps.hasAll}. O(n + m).
 *
 * @param a - What is on hand.
 * @param b - What is required.
 * @returns `true` also when `b` is empty, or has the same values as `a`.
 * @keywords contains all, includes every, has all required, isSupersetOf, issuperset
 * @example
 * isSuperset(['read', 'write'], ['write']); // => true
 * isSuperset(['read'], ['read', 'write']); // => false
 */
export function isSuperset<T = any>(a: Iterable<T>, b: Iterable<T>): boolean {
  assertIterable('isSuperset', a, 'a');
  assertIterable('isSuperset', b, 'b');

  const inA = new Set(a);
  for (const item of b) {
    if (!inA.has(item)) return false;
  }
  return true;
}
