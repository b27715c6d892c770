import { assertIterable } from '../internal/checks/collections';

/**
 * Copies items, with one more at the end.
 *
 * Each call copies everything, so a loop of them is better served by `push`. O(n).
 *
 * @param items - The items to add to.
 * @param value - The one new item. An array is added whole: to add several items, use {@link concat}.
 * @returns The longer array.
 * @keywords add to end, push without mutating, snoc
 * @example
 * append([1, 2], 3); // => [1, 2, 3]
 */
export function append<T = any>(items: Iterable<T>, value: T): T[] {
  assertIterable('append', items);

  return [...items, value];
}
