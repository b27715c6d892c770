import { extremeBy } from './internal/extremeBy';

/**
 * Finds the position of the smallest item.
 *
 * It points at what {@link minBy} picks: missing keys are skipped, though they keep their positions, and the first
 * wins a tie. O(n).
 *
 * @param items - The items to choose from.
 * @param getKey - Gives an item's key. By default the item is its own key.
 * @returns The index, or -1 when no item has a key.
 * @example
 * minIndex([NaN, 7, 2, 2]); // => 2
 * minIndex([10, 20, 30], (stop) => Math.abs(stop - 18)); // => 1
 */
export function minIndex<T>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => unknown = (item) => item,
): number {
  return extremeBy('minIndex', items, getKey, -1).index;
}
