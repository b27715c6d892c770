import { assertIterable } from '../internal/checks/collections';
import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { isMissingKey } from '../internal/order/missing';
import { compare } from '../sort/compare';
import { itemOfExtreme } from './fast/indexOfExtreme';

/**
 * Finds the item with the smallest key.
 *
 * Keys are ordered by {@link compare}. An item whose key is `NaN`, an invalid Date, `null` or `undefined` is
 * skipped, and the first wins a tie. O(n).
 *
 * @param items - The items to choose from.
 * @param getKey - Gives an item's key, or names the property that holds it. Where a key is an array, its later
 * items break ties.
 * @returns The item, or `undefined` when none has a key.
 * @keywords smallest by key, lowest by property, cheapest, earliest, firstBy
 * @example
 * minBy([{ price: 4 }, { price: null }, { price: 3 }], (offer) => offer.price); // => { price: 3 }
 * minBy(['rye', 'corn', 'oat'], (grain) => [grain.length, grain]); // => 'oat'
 * minBy([{ kg: 2 }, { kg: 5 }], 'kg'); // => { kg: 2 }
 */
export function minBy<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  getKey: ((item: T, index: number) => unknown) | PropertyName<T, P>,
): T | undefined {
  assertIterable('minBy', items);
  if (typeof getKey !== 'function') return minBy(items, readerOf('minBy', getKey));
  if (Array.isArray(items)) return itemOfExtreme('minBy', items, getKey, -1);

  let least: { item: T; key: unknown } | undefined;
  let index = 0;
  for (const item of items) {
    const key = getKey(item, index++);
    if (isMissingKey('minBy', key)) continue;
    if (!least || compare(key, least.key) < 0) least = { item, key };
  }
  return least?.item;
}
