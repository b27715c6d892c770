import { assertIterable } from '../internal/checks/collections';
import { assertNoKey } from '../internal/checks/habits';

/**
 * Lists the values that occur more than once.
 *
 * To learn only whether there is one, {@link firstDuplicateIndex} stops sooner. O(n).
 *
 * @param items - The items to check.
 * @returns The first copy of each repeated value, in the order of those first copies.
 * @keywords find repeated values, non-unique items, occurs more than once, find dupes
 * @example
 * duplicates(['a', 'b', 'c', 'b', 'a', 'b']); // => ['a', 'b']
 */
export function duplicates<T = any>(items: Iterable<T>): T[];
export function duplicates<T>(items: Iterable<T>, second?: unknown): T[] {
  assertIterable('duplicates', items);
  assertNoKey('duplicates', second, 'use duplicatesBy');

  const array = [...items];
  const seen = new Set<T>();
  const repeated = new Set<T>();
  for (const item of array) {
    if (seen.has(item)) repeated.add(item);
    else seen.add(item);
  }
  // Deleting succeeds once for each value, at its first copy.
  return array.filter((item) => repeated.delete(item));
}
