import { assertIterable } from '../internal/checks/collections';

/**
 * Tells whether two inputs have the same items the same number of times, in any order.
 *
 * Objects are matched by identity, and `NaN` matches `NaN`. Where order counts, use {@link sequenceEqual}. O(n).
 *
 * @param a - One input, which is read whole.
 * @param b - The other input, which is read up to its first item too many.
 * @returns `true` when one is a rearrangement of the other.
 * @keywords equal ignoring order, is permutation, anagram, same multiset, ElementsMatch
 * @example
 * sameElements('listen', 'silent'); // => true
 * sameElements([1, 1, 2], [1, 2, 2]); // => false
 */
export function sameElements<T>(a: Iterable<T>, b: Iterable<T>): boolean {
  assertIterable('sameElements', a, 'a');
  assertIterable('sameElements', b, 'b');

  const unmatched = new Map<T, number>();
  for (const item of a) unmatched.set(item, (unmatched.get(item) ?? 0) + 1);
  for (const item of b) {
    const left = unmatched.get(item);
    if (left === undefined) return false;
    if (left > 1) unmatched.set(item, left - 1);
    else unmatched.delete(item);
  }
  return unmatched.size === 0;
}
