import { assertIterable } from '../internal/checks/collections';

/**
 * Gives all the items but the last.
 *
 * To leave out more, use {@link dropRight}. O(n).
 *
 * @param items - The items to shorten.
 * @returns The other items, and `[]` for no items.
 * @keywords all but last, init, butlast, pop without mutating
 * @example
 * initial(['usr', 'lib', 'node']); // => ['usr', 'lib']
 */
export function initial<T = any>(items: Iterable<T>): T[] {
  assertIterable('initial', items);

  const kept = [...items];
  kept.pop();
  return kept;
}
