import { assertIterable } from '../internal/checks/assertIterable';

/**
 * Copies items, with one more at the front.
 *
 * For any other position, use {@link insertAt}. O(n).
 *
 * @param items - The items to add to.
 * @param value - The new first item. An array is added whole.
 * @returns The longer array.
 * @example
 * prepend([2, 3], 1); // => [1, 2, 3]
 */
export function prepend<T>(items: Iterable<T>, value: T): T[] {
  assertIterable('prepend', items);
  return [value, ...items];
}
