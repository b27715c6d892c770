import { assertFunction } from '../internal/checks/kinds';
import { assertOrderable } from '../internal/order/assertOrderable';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from '../sort/compare';
import { assertMap } from './internal/assertMap';
import { twoSided } from './internal/twoSided';
import type { MapLike } from './internal/types';

/**
 * Copies a map with its entries in the order of their values.
 *
 * Entries with equal values keep their order. O(n log n).
 *
 * @param map - The entries to sort.
 * @param cmp - Compares two values. By default {@link compare}, which puts missing values last.
 * @returns A new Map.
 * @keywords order a Map by value, ranking, leaderboard, most_common
 * @example
 * const votes = new Map([['oat', 5], ['rye', 12], ['corn', 3]]);
 * [...maps.sortByValue(votes).keys()]; // => ['corn', 'oat', 'rye']
 * [...maps.sortByValue(votes, (a, b) => b - a).keys()]; // => ['rye', 'oat', 'corn']
 */
export function sortByValue<K = any, V = any>(map: MapLike<K, V>, cmp?: Comparator<V>): Map<K, V> {
  assertMap('maps.sortByValue', map);
  if (cmp !== undefined) assertFunction('maps.sortByValue', cmp, 'cmp');
  const entries = [...map];
  if (cmp === undefined)
    assertOrderable(
      'maps.sortByValue',
      entries.map(([, value]) => value),
    );

  const order = twoSided(cmp ?? compare);
  return new Map(entries.sort((a, b) => order(a[1], b[1])));
}
