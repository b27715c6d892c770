import { selectQuantile } from './internal/selectQuantile';

/**
 * Gives the middle one of some numbers, or the midpoint of the middle two.
 *
 * The input need not be sorted. One `NaN` makes the median `NaN`. It selects instead of sorting: expected O(n), and
 * O(n log n) at worst.
 *
 * @param items - The numbers, in any order.
 * @returns The median, or `undefined` for no items.
 * @throws A `TypeError` for an item that is not a number.
 * @example
 * median([100, 9, 10]); // => 10
 * median([4, 1, 3, 2]); // => 2.5
 */
export function median(items: Iterable<number>): number | undefined {
  return selectQuantile('median', items, 0.5);
}
