import { extremeBy } from './internal/extremeBy';

/**
 * Finds the item with the smallest key.
 *
 * Keys are ordered by {@link compare}. An item whose key is `NaN`, an invalid Date, `null` or `undefined` is
 * skipped, and the first wins a tie. O(n).
 *
 * @param items - The items to choose from.
 * @param getKey - Gives an item's key. In an array of keys, the later ones break ties.
 * @returns The item, or `undefined` when none has a key.
 * @example
 * minBy([{ price: 4 }, { price: null }, { price: 3 }], (offer) => offer.price); // => { price: 3 }
 * minBy(['rye', 'corn', 'oat'], (grain) => [grain.length, grain]); // => 'oat'
 */
export function minBy<T>(items: Iterable<T>, getKey: (item: T, index: number) => unknown): T | undefined {
  return extremeBy('minBy', items, getKey, -1).item;
}
