import { assertIterable } from '../internal/checks/collections';

/**
 * Tells whether two inputs have no value in common.
 *
 * `b` is read whole, and `a` up to the first shared value, so pass the longer input as `a`. For a Map's keys,
 * use {@link maps.hasAny}. O(n + m).
 *
 * @param a - One input.
 * @param b - The other.
 * @returns `true` also when either is empty.
 * @keywords no overlap, nothing in common, contains any, intersects, isDisjointFrom
 * @example
 * isDisjoint('rye', 'oat'); // => true
 * isDisjoint([1, NaN], [NaN]); // => false
 */
export function isDisjoint<T = any>(a: Iterable<T>, b: Iterable<T>): boolean {
  assertIterable('isDisjoint', a, 'a');
  assertIterable('isDisjoint', b, 'b');

  const inB = new Set(b);
  for (const item of a) {
    if (inB.has(item)) return false;
  }
  return true;
}
