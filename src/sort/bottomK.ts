import { assertIterable } from '../internal/checks/collections';
import { assertCount } from '../internal/checks/numbers';
import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { isMissingKey } from '../internal/order/missing';
import { compare } from './compare';
import { bestItems } from './fast/bestItems';

/**
 * Finds the smallest items in one pass, without holding all the others.
 *
 * Items whose key is missing are skipped, and the earlier item wins a tie. For the greatest, use {@link topK}. To
 * keep the other items too, use {@link partialSort}. O(n log count) time and O(count) memory.
 *
 * @param items - The items to choose from, which may be a long stream.
 * @param count - The most items to return.
 * @param getKey - Gives an item's cost. It is by default the item itself.
 * @returns The items, smallest first.
 * @remarks
 * `getKey` may also name the property that holds the cost.
 * @keywords smallest n, lowest, cheapest, nearest, nsmallest
 * @example
 * bottomK([4, null, 9, 1], 5); // => [1, 4, 9]
 * bottomK([12, 5, 9, 20], 2, (n) => Math.abs(n - 10)); // => [9, 12]
 */
export function bottomK<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  count: number,
  getKey: ((item: T, index: number) => unknown) | PropertyName<T, P> = (item) => item,
): T[] {
  assertIterable('bottomK', items);
  assertCount('bottomK', count);
  if (typeof getKey !== 'function') return bottomK(items, count, readerOf('bottomK', getKey));
  if (Array.isArray(items) && count > 0) return bestItems('bottomK', items, count, getKey, 1);

  if (count === 0) return [];
  const best: { item: T; key: unknown }[] = [];
  const keepBest = (): unknown => best.sort((a, b) => compare(a.key, b.key)).splice(count);
  let keyToBeat: unknown;
  let index = 0;
  for (const item of items) {
    const key = getKey(item, index++);
    if (isMissingKey('bottomK', key)) continue;
    if (keyToBeat !== undefined && compare(key, keyToBeat) >= 0) continue;
    best.push({ item, key });
    // Waiting until there are twice as many as are wanted spreads the cost of each sort.
    if (best.length < 2 * count) continue;
    keepBest();
    keyToBeat = best.at(-1)!.key;
  }
  keepBest();
  return best.map(({ item }) => item);
}
