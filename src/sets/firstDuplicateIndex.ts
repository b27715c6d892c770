import { assertIterable } from '../internal/checks/collections';

/**
 * Finds the first item that repeats an earlier one.
 *
 * It reads no further than that item, so it can find where an endless sequence starts to cycle. O(n).
 *
 * @param items - The items to check.
 * @returns The index of the second copy, or -1 when all the items differ.
 * @keywords has duplicates, all unique, all different, first repeat, detect a cycle
 * @example
 * firstDuplicateIndex(['a', 'b', 'b', 'a']); // => 2
 * firstDuplicateIndex('rye'); // => -1
 */
export function firstDuplicateIndex(items: Iterable<unknown>): number {
  assertIterable('firstDuplicateIndex', items);

  const seen = new Set<unknown>();
  let index = 0;
  for (const item of items) {
    if (seen.has(item)) return index;
    seen.add(item);
    index++;
  }
  return -1;
}
