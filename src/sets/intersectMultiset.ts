import { assertIterable } from '../internal/checks/collections';

/**
 * Finds what two inputs share when copies count: each copy in `b` matches one copy in `a`, the earliest left.
 *
 * `b` is read whole, and `a` only until all of `b` is matched. O(n + m).
 *
 * @param a - The items to choose from.
 * @param b - The copies to look for.
 * @returns The matched items of `a`, in their order: each value as often as the input with fewer copies has it.
 * @keywords common items with duplicates, bag intersection, Counter and, match copies one for one
 * @example
 * intersectMultiset([2, 2, 3, 2, 5], [2, 2, 3, 3]); // => [2, 2, 3]
 */
export function intersectMultiset<T = any>(a: Iterable<T>, b: Iterable<T>): T[] {
  assertIterable('intersectMultiset', a, 'a');
  assertIterable('intersectMultiset', b, 'b');

  const copies = [...b];
  if (copies.length === 0) return [];
  const unmatched = new Map<T, number>();
  for (const copy of copies) unmatched.set(copy, (unmatched.get(copy) ?? 0) + 1);

  const matched: T[] = [];
  for (const item of a) {
    const left = unmatched.get(item);
    if (!left) continue;
    unmatched.set(item, left - 1);
    matched.push(item);
    if (matched.length === copies.length) break;
  }
  return matched;
}
