import { extremeBy } from './internal/extremeBy';

/**
 * Finds the position of the largest item: the argmax.
 *
 * It points at what {@link maxBy} picks: missing keys are skipped, though they keep their positions, and the first
 * wins a tie. O(n).
 *
 * @param items - The items to choose from.
 * @param getKey - Gives an item's key. By default the item is its own key.
 * @returns The index, or -1 when no item has a key.
 * @example
 * maxIndex(Float32Array.of(0.1, 0.7, 0.2)); // => 1
 * maxIndex([3, -8, 5], Math.abs); // => 1
 */
export function maxIndex<T>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => unknown = (item) => item,
): number {
  return extremeBy('maxIndex', items, getKey, 1).index;
}
