import { assertIterable } from '../internal/checks/collections';
import { assertNoKey } from '../internal/checks/habits';

/**
 * Counts how often each distinct item occurs.
 *
 * Objects are distinct by identity. To count them by a field, use {@link maps.countBy}. O(n).
 *
 * @param items - The items to count.
 * @returns A Map from item to count, in first-seen order.
 * @keywords count occurrences, tally, histogram, Counter, word count
 * @example
 * maps.frequencies('banana'); // => new Map([['b', 1], ['a', 3], ['n', 2]])
 */
export function frequencies<T = any>(items: Iterable<T>): Map<T, number>;
export function frequencies<T>(items: Iterable<T>, second?: unknown): Map<T, number> {
  assertIterable('maps.frequencies', items);
  assertNoKey('maps.frequencies', second, 'use maps.countBy');

  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}
