import { asArray } from '../internal/iteration/asArray';
import { assertIterable } from '../internal/checks/assertIterable';
import { toLookup } from '../internal/fast/toLookup';

/**
 * Tells whether two inputs have no value in common.
 *
 * `b` is read whole, and `a` up to the first shared value, so pass the longer input as `a`. O(n + m).
 *
 * @param a - One input.
 * @param b - The other.
 * @returns `true` also when either is empty.
 * @example
 * isDisjoint('rye', 'oat'); // => true
 * isDisjoint([1, NaN], [NaN]); // => false
 */
export function isDisjoint<T>(a: Iterable<T>, b: Iterable<T>): boolean {
  assertIterable('isDisjoint', a, 'a');
  const inB = toLookup(asArray('isDisjoint', b));
  for (const item of a) {
    if (inB.has(item)) return false;
  }
  return true;
}
