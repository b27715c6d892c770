import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import { assertCount } from '../internal/checks/numbers';

/**
 * Splits items at every separator, and drops the separators.
 *
 * To cut just once and keep the item, use {@link splitWhen}.
 * As with `String#split`, a separator at either end or next to another gives an empty part, and no items give one
 * empty part. Unlike it, a limit loses nothing: the last part holds the rest, separators included. O(n).
 *
 * @param items - The items to split.
 * @param test - Tells whether an item is a separator.
 * @param limit - The most parts to make. With 0 there are none.
 * @returns The parts, in order.
 * @keywords split by separator, split by delimiter, splitWhenever, paragraphs
 * @example
 * splitOn([1, 0, 2, 3, 0], (n) => n === 0); // => [[1], [2, 3], []]
 * splitOn([1, 0, 2, 0, 3], (n) => n === 0, 2); // => [[1], [2, 0, 3]]
 */
export function splitOn<T = any>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
  limit = Infinity,
): T[][] {
  assertIterable('splitOn', items);
  assertTest('splitOn', test);
  assertCount('splitOn', limit, 'limit');

  if (limit === 0) return [];
  const parts: T[][] = [[]];
  let index = 0;
  for (const item of items) {
    if (parts.length < limit && test(item, index++)) parts.push([]);
    else parts.at(-1)!.push(item);
  }
  return parts;
}
