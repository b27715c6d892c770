import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { collectGroups } from '../internal/grouping/collectGroups';

/**
 * Groups items by a key, and boils each group down to one value.
 *
 * It is {@link maps.groupBy} followed by {@link maps.mapValues}. Call it again inside `summarize` for a second
 * level. O(n).
 *
 * @param items - The items to group.
 * @param getKey - Gives the key of an item's group.
 * @param summarize - Gets each whole group, which is never empty, and its key.
 * @returns The summaries, with the keys in first-seen order.
 * @example
 * maps.rollup(['oat', 'corn', 'rye'], (grain) => grain.length, (group) => group.join('+'));
 * // => new Map([[3, 'oat+rye'], [4, 'corn']])
 */
export function rollup<T, K, R>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
  summarize: (group: T[], key: K) => R,
): Map<K, R> {
  assertIterable('maps.rollup', items);
  assertFunction('maps.rollup', getKey, 'getKey');
  assertFunction('maps.rollup', summarize, 'summarize');
  const summaries = new Map<K, R>();
  for (const [key, group] of collectGroups(items, getKey)) summaries.set(key, summarize(group, key));
  return summaries;
}
