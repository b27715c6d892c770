import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { setOwn } from '../internal/objects/setOwn';
import type { Keyed } from '../internal/objects/Keyed';

/**
 * Indexes items by a key, in an object.
 *
 * Of the items that share a key the last wins: {@link groupBy} keeps them all. Any key is safe, `__proto__`
 * included. To keep the keys' types and their first-seen order, use {@link maps.keyBy}. O(n).
 *
 * @param items - The items to index.
 * @param getKey - Gives the name that an item is stored under.
 * @returns A plain object from key to item.
 * @example
 * keyBy([{ id: 'a', kg: 2 }, { id: 'b', kg: 5 }], (row) => row.id); // => { a: { id: 'a', kg: 2 }, b: { id: 'b', kg: 5 } }
 */
export function keyBy<T, K extends PropertyKey>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
): Keyed<K, T> {
  assertIterable('keyBy', items);
  assertFunction('keyBy', getKey, 'getKey');
  const result = {} as Record<K, T>;
  let index = 0;
  for (const item of items) setOwn(result, getKey(item, index++), item);
  return result;
}
