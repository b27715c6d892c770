import { assertFunction } from '../internal/checks/kinds';
import { assertOrderable } from '../internal/order/assertOrderable';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from '../sort/compare';
import { assertMap } from './internal/assertMap';
import { twoSided } from './internal/twoSided';
import type { MapLike } from './internal/types';

/**
 * Copies a map with its entries in the order of their keys.
 *
 * The copy does not stay sorted as keys are added. A {@link SortedMap} does. O(n log n).
 *
 * @param map - The entries to sort.
 * @param cmp - Compares two keys. By default {@link compare}, so numbers sort as numbers. Ties keep their order.
 * @returns A new Map.
 * @keywords order a Map by key, sortKeys, alphabetize entries
 * @example
 * [...maps.sortByKey(new Map([[10, 'ten'], [9, 'nine']]))]; // => [[9, 'nine'], [10, 'ten']]
 */
export function sortByKey<K = any, V = any>(map: MapLike<K, V>, cmp?: Comparator<K>): Map<K, V> {
  assertMap('maps.sortByKey', map);
  if (cmp !== undefined) assertFunction('maps.sortByKey', cmp, 'cmp');
  const entries = [...map];
  if (cmp === undefined)
    assertOrderable(
      'maps.sortByKey',
      entries.map(([key]) => key),
    );

  const order = twoSided(cmp ?? compare);
  return new Map(entries.sort((a, b) => order(a[0], b[0])));
}
