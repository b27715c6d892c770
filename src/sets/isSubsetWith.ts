import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';

/**
 * Tells whether a function of your own matches every item of `a` with some item of `b`.
 *
 * One item of `b` may match several of `a`. It is quadratic, O(n m). Where plain equality will do, use
 * {@link isSubset}.
 *
 * @param a - The items to look for.
 * @param b - Where to look. It may be of another type.
 * @param equal - Always gets an item of `a`, then one of `b`.
 * @returns `true` also when `a` is empty.
 * @keywords every item has a match, contained by deep equality, contains all with a comparator
 * @example
 * isSubsetWith([7], [{ id: 3 }, { id: 7 }], (id, row) => row.id === id); // => true
 */
export function isSubsetWith<T = any, U = T>(
  a: Iterable<T>,
  b: Iterable<U>,
  equal: (a: T, b: U) => unknown,
): boolean {
  assertIterable('isSubsetWith', a, 'a');
  assertIterable('isSubsetWith', b, 'b');
  assertFunction('isSubsetWith', equal, 'equal');

  const others = [...b];
  for (const item of a) {
    if (!others.some((other) => equal(item, other))) return false;
  }
  return true;
}
