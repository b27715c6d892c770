import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import type { GetKey } from '../internal/names/GetKey';
import type { PropertyAt, PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { groupBy } from './groupBy';

/**
 * Groups items by a key, and boils each group down to one value.
 *
 * It is {@link maps.groupBy} followed by {@link maps.mapValues}. Call it again inside `summarize` for a second
 * level. The key comes before `summarize`, where d3 has it after. For a Date, or a key of several fields, use
 * {@link compositeKey}. O(n).
 *
 * @param items - The items to group.
 * @param getKey - Gives the key of an item's group, or names the property that holds it.
 * @param summarize - Gets each whole group, which is never empty, and its key.
 * @returns The summaries, with the keys in first-seen order.
 * @keywords group and aggregate, summarize groups, total per key, pivot, reduceBy
 * @example
 * maps.rollup(['oat', 'corn', 'rye'], (grain) => grain.length, (group) => group.join('+'));
 * // => new Map([[3, 'oat+rye'], [4, 'corn']])
 * maps.rollup([{ crop: 'oat' }, { crop: 'oat' }], 'crop', (group) => group.length); // => new Map([['oat', 2]])
 */
export function rollup<T = any, R = unknown, const P = keyof T>(
  items: Iterable<T>,
  name: PropertyName<T, P>,
  summarize: (group: T[], key: PropertyAt<T, P>) => R,
): Map<PropertyAt<T, P>, R>;
export function rollup<T = any, K = unknown, R = unknown>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
  summarize: (group: T[], key: K) => R,
): Map<K, R>;
export function rollup<T, K, R>(
  items: Iterable<T>,
  getKey: GetKey<T, K> | PropertyName<T>,
  summarize: (group: T[], key: K) => R,
): Map<K, R> {
  assertIterable('maps.rollup', items);
  assertFunction('maps.rollup', summarize, 'summarize');
  if (typeof getKey !== 'function') return rollup(items, readerOf<K>('maps.rollup', getKey), summarize);

  const summaries = new Map<K, R>();
  for (const [key, group] of groupBy(items, getKey)) summaries.set(key, summarize(group, key));
  return summaries;
}
