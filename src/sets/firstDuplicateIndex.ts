import { assertIterable } from '../internal/checks/assertIterable';
import { KeySet } from '../internal/fast/KeySet';
import { knownSize } from '../internal/fast/knownSize';

/**
 * Finds the first item that repeats an earlier one.
 *
 * It reads no further than that item, so it can find where an endless sequence starts to cycle. O(n).
 *
 * @param items - The items to check.
 * @returns The index of the second copy, or -1 when all the items differ.
 * @example
 * firstDuplicateIndex(['a', 'b', 'b', 'a']); // => 2
 * firstDuplicateIndex('rye'); // => -1
 */
export function firstDuplicateIndex(items: Iterable<unknown>): number {
  assertIterable('firstDuplicateIndex', items);
  const seen = new KeySet(knownSize(items));
  let index = 0;
  for (const item of items) {
    if (!seen.add(item)) return index;
    index++;
  }
  return -1;
}
