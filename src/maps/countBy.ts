import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';

/**
 * Counts how many items have each key.
 *
 * To count the items themselves, use {@link maps.frequencies}. O(n).
 *
 * @param items - The items to count.
 * @param getKey - Gives the key that an item counts towards.
 * @returns The counts, with the keys in first-seen order.
 * @example
 * maps.countBy([1, 2, 3], (n) => n > 1); // => new Map([[false, 1], [true, 2]])
 */
export function countBy<T, K>(items: Iterable<T>, getKey: (item: T, index: number) => K): Map<K, number> {
  assertIterable('maps.countBy', items);
  assertFunction('maps.countBy', getKey, 'getKey');
  const counts = new Map<K, number>();
  let index = 0;

  for (const item of items) {
    const key = getKey(item, index++);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}
