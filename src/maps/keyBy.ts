import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';

/**
 * Indexes items by a key, for lookup.
 *
 * Of the items that share a key the last wins, at the position of the first. To keep them all, use
 * {@link maps.groupBy}. O(n).
 *
 * @param items - The items to index.
 * @param getKey - Gives the key that an item is stored under.
 * @returns A Map from key to item.
 * @example
 * maps.keyBy([{ id: 7 }, { id: 2 }], (row) => row.id); // => new Map([[7, { id: 7 }], [2, { id: 2 }]])
 */
export function keyBy<T, K>(items: Iterable<T>, getKey: (item: T, index: number) => K): Map<K, T> {
  assertIterable('maps.keyBy', items);
  assertFunction('maps.keyBy', getKey, 'getKey');
  const result = new Map<K, T>();
  let index = 0;

  for (const item of items) result.set(getKey(item, index++), item);
  return result;
}
