import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { collectGroups } from '../internal/grouping/collectGroups';

/**
 * Separates items into one array per key.
 *
 * Items that share a key need not be neighbours. Keys may be of every type, and are left out of the result:
 * {@link maps.groupBy} keeps them. O(n).
 *
 * @param items - The items to separate.
 * @param getKey - Gives the key that decides an item's group.
 * @returns The groups in first-seen order, each in the input's order. None is empty.
 * @example
 * partitionBy([5, 3, 8, 6, 4], (n) => n % 3); // => [[5, 8], [3, 6], [4]]
 */
export function partitionBy<T>(items: Iterable<T>, getKey: (item: T, index: number) => unknown): T[][] {
  assertIterable('partitionBy', items);
  assertFunction('partitionBy', getKey, 'getKey');
  return [...collectGroups(items, getKey).values()];
}
