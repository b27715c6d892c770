import { assertIterable } from '../internal/checks/collections';

/**
 * Subtracts one input from another when copies count: each copy in `b` removes one copy in `a`, the earliest left.
 *
 * What it removes is what {@link intersectMultiset} gives. O(n + m).
 *
 * @param a - The items to thin out.
 * @param b - The copies to remove. Any that `a` lacks are ignored.
 * @returns The remaining items of `a`, in their order.
 * @keywords remove one copy each, bag difference, Counter subtract, subtract with duplicates
 * @example
 * differenceMultiset([2, 2, 3, 2, 5], [2, 2, 7]); // => [3, 2, 5]
 */
export function differenceMultiset<T = any>(a: Iterable<T>, b: Iterable<T>): T[] {
  assertIterable('differenceMultiset', a, 'a');
  assertIterable('differenceMultiset', b, 'b');

  const unmatched = new Map<T, number>();
  for (const copy of b) unmatched.set(copy, (unmatched.get(copy) ?? 0) + 1);

  const kept: T[] = [];
  for (const item of a) {
    const left = unmatched.get(item);
    if (left) unmatched.set(item, left - 1);
    else kept.push(item);
  }
  return kept;
}
