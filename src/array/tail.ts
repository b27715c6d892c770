import { assertIterable } from '../internal/checks/collections';

/**
 * Gives all the items but the first.
 *
 * To leave out more, use {@link drop}. O(n).
 *
 * @param items - The items to shorten.
 * @returns The other items, and `[]` for no items.
 * @keywords all but first, rest, skip header, shift without mutating
 * @example
 * tail(['header', 'row 1', 'row 2']); // => ['row 1', 'row 2']
 */
export function tail<T = any>(items: Iterable<T>): T[] {
  assertIterable('tail', items);

  return [...items].slice(1);
}
