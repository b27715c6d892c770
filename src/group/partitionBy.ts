import { assertIterable } from '../internal/checks/collections';
import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { collectGroups } from './internal/collectGroups';

/**
 * Separates items into one array per key, wherever they stand, and leaves out the keys.
 *
 * It is {@link groupBy} with a list of groups as its result, and makes neither the two sides of {@link partition}
 * nor the runs of neighbours of {@link chunkBy}. Keys may be of every type, and match as in a Map. O(n).
 *
 * @param items - The items to separate.
 * @param getKey - Gives the key that decides an item's group, or names the property that holds it.
 * @returns The groups in first-seen order, each in the input's order. None is empty.
 * @keywords split by key, groups as arrays, collectBy, cluster
 * @example
 * partitionBy([5, 3, 8, 6, 4], (n) => n % 3); // => [[5, 8], [3, 6], [4]]
 */
export function partitionBy<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  getKey: ((item: T, index: number) => unknown) | PropertyName<T, P>,
): T[][] {
  assertIterable('partitionBy', items);
  if (typeof getKey !== 'function') return partitionBy(items, readerOf('partitionBy', getKey));

  return [...collectGroups(items, getKey).values()];
}
