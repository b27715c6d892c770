import { bestItems } from './internal/bestItems';

/**
 * Finds the greatest items in one pass, holding no more than `count` at a time.
 *
 * Keys are ordered by {@link compare}. Items whose key is missing (`NaN`, `null` or `undefined`) are skipped, and
 * the earlier item wins a tie. O(n log count) time and O(count) memory.
 *
 * @param items - The items to choose from, which may be a long stream.
 * @param count - The most items to return.
 * @param getKey - Gives an item's score, by default the item itself.
 * @returns The items, greatest first.
 * @example
 * topK([4, NaN, 9, 1, 7], 2); // => [9, 7]
 * topK(['rye', 'corn', 'oat'], 2, (grain) => grain.length); // => ['corn', 'rye']
 */
export function topK<T>(
  items: Iterable<T>,
  count: number,
  getKey: (item: T, index: number) => unknown = (item) => item,
): T[] {
  return bestItems('topK', items, count, getKey, -1);
}
