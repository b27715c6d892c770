import { assertIterable } from '../internal/checks/assertIterable';
import { tally } from '../internal/grouping/tally';

/**
 * Counts how often each distinct item occurs.
 *
 * Objects are distinct by identity. To count them by a field, use {@link maps.countBy}. O(n).
 *
 * @param items - The items to count.
 * @returns A Map from item to count, in first-seen order.
 * @example
 * maps.frequencies('banana'); // => new Map([['b', 1], ['a', 3], ['n', 2]])
 */
export function frequencies<T>(items: Iterable<T>): Map<T, number> {
  assertIterable('maps.frequencies', items);
  return tally(items);
}
