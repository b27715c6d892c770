import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import { assertTwoInputs } from './internal/assertTwoInputs';

/**
 * Finds the items of one input that a function of your own matches with an item of the other.
 *
 * It is quadratic, O(n (n + m)). Prefer {@link intersectBy} wherever a key can stand for the item.
 *
 * @param a - The items to choose from.
 * @param b - The items to look for.
 * @param equal - Gets an item of `a`, then one of `b`. To drop repeats, it also gets two items of `a`.
 * @returns The matched items of `a`, in order, with no repeats.
 * @keywords common items with a comparator, in both lists by deep equality, fuzzy overlap
 * @example
 * intersectWith([1, 5, 5.1], [4.9, 7], (a, b) => Math.abs(a - b) < 0.5); // => [5]
 */
export function intersectWith<T = any>(a: Iterable<T>, b: Iterable<T>, equal: (a: T, b: T) => unknown): T[] {
  assertIterable('intersectWith', a, 'a');
  assertIterable('intersectWith', b, 'b');
  assertTwoInputs('intersectWith', equal, 'call it again on the result');
  assertFunction('intersectWith', equal, 'equal');

  const others = [...b];
  const kept: T[] = [];
  for (const item of a) {
    const isShared = others.some((other) => equal(item, other));
    if (isShared && !kept.some((earlier) => equal(earlier, item))) kept.push(item);
  }
  return kept;
}
