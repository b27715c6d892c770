import { bestItems } from './internal/bestItems';

/**
 * Finds the smallest items in one pass, holding no more than `count` at a time.
 *
 * As in {@link topK}, items whose key is missing are skipped, and the earlier item wins a tie. To keep the other
 * items too, use {@link partialSort}. O(n log count) time and O(count) memory.
 *
 * @param items - The items to choose from, which may be a long stream.
 * @param count - The most items to return.
 * @param getKey - Gives an item's cost, by default the item itself.
 * @returns The items, smallest first.
 * @example
 * bottomK([4, null, 9, 1], 5); // => [1, 4, 9]
 * bottomK([12, 5, 9, 20], 2, (n) => Math.abs(n - 10)); // => [9, 12]
 */
export function bottomK<T>(
  items: Iterable<T>,
  count: number,
  getKey: (item: T, index: number) => unknown = (item) => item,
): T[] {
  return bestItems('bottomK', items, count, getKey, 1);
}
