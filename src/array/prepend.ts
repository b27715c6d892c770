import { assertIterable } from '../internal/checks/collections';

/**
 * Copies items, with one more at the front.
 *
 * For any other position, use {@link insertAt}. O(n).
 *
 * @param items - The items to add to.
 * @param value - The one new item. An array is added whole: to add several items, use {@link concat}.
 * @returns The longer array.
 * @keywords add to start, unshift without mutating, cons
 * @example
 * prepend([2, 3], 1); // => [1, 2, 3]
 */
export function prepend<T = any>(items: Iterable<T>, value: T): T[] {
  assertIterable('prepend', items);

  return [value, ...items];
}
