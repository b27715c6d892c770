import { assertIterable } from '../internal/checks/collections';
import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { isMissingKey } from '../internal/order/missing';
import { compare } from '../sort/compare';
import { itemOfExtreme } from './fast/indexOfExtreme';

/**
 * Finds the item with the largest key.
 *
 * Keys are ordered by {@link compare}. An item whose key is `NaN`, an invalid Date, `null` or `undefined` is
 * skipped wherever it stands, and the first wins a tie. O(n).
 *
 * @param items - The items to choose from.
 * @param getKey - Gives an item's key, or names the property that holds it. Where a key is an array, its later
 * items break ties.
 * @returns The item, or `undefined` when none has a key.
 * @keywords largest by key, highest by property, best, latest, firstBy
 * @example
 * maxBy(['oat', 'corn', 'rice'], (grain) => grain.length); // => 'corn'
 * maxBy(['soon', '2024-03-01', '2023-12-31'], (text) => new Date(text)); // => '2024-03-01'
 * maxBy([{ kg: 2 }, { kg: 5 }], 'kg'); // => { kg: 5 }
 */
export function maxBy<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  getKey: ((item: T, index: number) => unknown) | PropertyName<T, P>,
): T | undefined {
  assertIterable('maxBy', items);
  if (typeof getKey !== 'function') return maxBy(items, readerOf('maxBy', getKey));
  if (Array.isArray(items)) return itemOfExtreme('maxBy', items, getKey, 1);

  let greatest: { item: T; key: unknown } | undefined;
  let index = 0;
  for (const item of items) {
    const key = getKey(item, index++);
    if (isMissingKey('maxBy', key)) continue;
    if (!greatest || compare(key, greatest.key) > 0) greatest = { item, key };
  }
  return greatest?.item;
}
