import { assertIterable } from '../internal/checks/collections';
import { assertCount } from '../internal/checks/numbers';
import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { isMissingKey } from '../internal/order/missing';
import { compare } from './compare';
import { bestItems } from './fast/bestItems';

/**
 * Finds the greatest items in one pass, without holding all the others.
 *
 * Keys are ordered by {@link compare}. Items whose key is missing (`NaN`, `null` or `undefined`) are skipped, and
 * the earlier item wins a tie. O(n log count) time and O(count) memory.
 *
 * @param items - The items to choose from, which may be a long stream.
 * @param count - The most items to return.
 * @param getKey - Gives an item's score. It is by default the item itself.
 * @returns The items, greatest first.
 * @remarks
 * `getKey` may also name the property that holds the score.
 * @keywords largest n, highest scores, leaderboard, nlargest, takeFirstBy
 * @example
 * topK([4, NaN, 9, 1, 7], 2); // => [9, 7]
 * topK(['rye', 'corn', 'oat'], 2, (grain) => grain.length); // => ['corn', 'rye']
 * topK([{ kg: 2 }, { kg: 5 }], 1, 'kg'); // => [{ kg: 5 }]
 */
export function topK<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  count: number,
  getKey: ((item: T, index: number) => unknown) | PropertyName<T, P> = (item) => item,
): T[] {
  assertIterable('topK', items);
  assertCount('topK', count);
  if (typeof getKey !== 'function') return topK(items, count, readerOf('topK', getKey));
  if (Array.isArray(items) && count > 0) return bestItems('topK', items, count, getKey, -1);

  if (count === 0) return [];
  const best: { item: T; key: unknown }[] = [];
  const keepBest = (): unknown => best.sort((a, b) => compare(b.key, a.key)).splice(count);
  let keyToBeat: unknown;
  let index = 0;
  for (const item of items) {
    const key = getKey(item, index++);
    if (isMissingKey('topK', key)) continue;
    if (keyToBeat !== undefined && compare(key, keyToBeat) <= 0) continue;
    best.push({ item, key });
    // Waiting until there are twice as many as are wanted spreads the cost of each sort.
    if (best.length < 2 * count) continue;
    keepBest();
    keyToBeat = best.at(-1)!.key;
  }
  keepBest();
  return best.map(({ item }) => item);
}
