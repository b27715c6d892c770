import { asArray } from '../internal/iteration/asArray';
import { assertIterable } from '../internal/checks/assertIterable';
import { keepWhere } from './internal/keepWhere';
import { matchCopies } from './internal/matchCopies';

/**
 * Finds what two inputs share when copies count: each copy in `b` matches one copy in `a`, the earliest left.
 *
 * `b` is read whole, and `a` only until all of `b` is matched. O(n + m).
 *
 * @param a - The items to choose from.
 * @param b - The copies to look for.
 * @returns The matched items of `a`, in their order: each value as often as the input with fewer copies has it.
 * @example
 * intersectMultiset([2, 2, 3, 2, 5], [2, 2, 3, 3]); // => [2, 2, 3]
 */
export function intersectMultiset<T>(a: Iterable<T>, b: Iterable<T>): T[] {
  assertIterable('intersectMultiset', a, 'a');
  const copies = asArray('intersectMultiset', b);
  return keepWhere([a], matchCopies(copies), copies.length);
}
