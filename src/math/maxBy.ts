import { extremeBy } from './internal/extremeBy';

/**
 * Finds the item with the largest key.
 *
 * Keys are ordered by {@link compare}. An item whose key is `NaN`, an invalid Date, `null` or `undefined` is
 * skipped wherever it stands, and the first wins a tie. O(n).
 *
 * @param items - The items to choose from.
 * @param getKey - Gives an item's key. In an array of keys, the later ones break ties.
 * @returns The item, or `undefined` when none has a key.
 * @example
 * maxBy(['oat', 'corn', 'rice'], (grain) => grain.length); // => 'corn'
 * maxBy(['soon', '2024-03-01', '2023-12-31'], (text) => new Date(text)); // => '2024-03-01'
 */
export function maxBy<T>(items: Iterable<T>, getKey: (item: T, index: number) => unknown): T | undefined {
  return extremeBy('maxBy', items, getKey, 1).item;
}
