import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import { isCallbackIndex } from '../internal/names/callbackArguments';

/**
 * Counts the items, or those that pass a test.
 *
 * Nothing is stored, so it suits a long stream. For a count per key, use {@link countBy}. O(n).
 *
 * @param items - The items to count. A string is counted in code points.
 * @param test - By default every item counts, falsy ones too.
 * @returns How many passed.
 * @keywords how many, number of matches, count if, length of iterable, quantify
 * @example
 * count([3, 8, 12], (n) => n % 2 === 0); // => 2
 * count('a😀'); // => 2
 */
export function count<T = any>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown = () => true,
): number {
  if (arguments.length === 3 && isCallbackIndex(test)) return count(items);
  assertIterable('count', items);
  assertTest('count', test);

  let passed = 0;
  let index = 0;
  for (const item of items) {
    if (test(item, index++)) passed++;
  }
  return passed;
}
