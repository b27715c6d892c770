import { intersectWith } from './intersectWith';

/**
 * Finds the items of one input that match an item of the other: {@link intersectWith} under lodash's name.
 *
 * Unlike lodash's, it takes exactly two inputs. Its errors say `intersectWith`. It is quadratic, O(n (n + m)).
 *
 * @param a - The items to choose from.
 * @param b - The items to look for.
 * @param equal - Gets an item of `a`, then one of `b`. To drop repeats, it also gets two items of `a`.
 * @returns The matched items of `a`, in order, with no repeats.
 * @keywords common objects by deep equality, shared items with a comparator, innerJoin
 * @example
 * intersectionWith([[0, 1], [2, 3]], [[2, 3]], (p, q) => p[0] === q[0] && p[1] === q[1]); // => [[2, 3]]
 */
export const intersectionWith: <T = any>(
  a: Iterable<T>,
  b: Iterable<T>,
  equal: (a: T, b: T) => unknown,
) => T[] = intersectWith;
