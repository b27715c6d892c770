import { assertIterable } from '../internal/checks/collections';

/**
 * Tells whether every value of `a` is in `b`.
 *
 * Order and repeats do not matter. `b` is read whole, and `a` up to the first value that `b` lacks. To look among
 * a Map's keys, pass `map.keys()`. O(n + m).
 *
 * @param a - The values to look for.
 * @param b - Where to look.
 * @returns `true` also when `a` is empty, or has the same values as `b`.
 * @keywords all items are in, contained in, isSubsetOf, issubset, only allowed values
 * @example
 * isSubset([2, 2, 1], [1, 2, 3]); // => true
 * isSubset([1, 4], [1, 2, 3]); // => false
 */
export function isSubset<T = any>(a: Iterable<T>, b: Iterable<T>): boolean {
  assertIterable('isSubset', a, 'a');
  assertIterable('isSubset', b, 'b');

  const inB = new Set(b);
  for (const item of a) {
    if (!inB.has(item)) return false;
  }
  return true;
}
