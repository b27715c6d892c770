import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';

/**
 * Cuts items in two, just once, at the first one that passes a test.
 *
 * To split at every match and drop the matches, use {@link splitOn}. The item that passes starts the second part, and
 * no later item is tested. With no match, the second part is empty. O(n).
 *
 * @param items - The items to cut.
 * @param test - Finds the place to cut.
 * @returns `[before, rest]`.
 * @keywords cut at first match, span, break, before and after
 * @example
 * splitWhen([1, 2, 9, 3], (n) => n > 5); // => [[1, 2], [9, 3]]
 */
export function splitWhen<T = any>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
): [before: T[], rest: T[]] {
  assertIterable('splitWhen', items);
  assertTest('splitWhen', test);

  const before: T[] = [];
  const rest: T[] = [];
  for (const item of items) {
    if (rest.length > 0 || test(item, before.length)) rest.push(item);
    else before.push(item);
  }
  return [before, rest];
}
