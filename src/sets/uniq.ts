import { assertIterable } from '../internal/checks/assertIterable';
import { distinct } from './internal/distinct';

/**
 * Drops every item that has come before.
 *
 * Items are compared as in a `Set`: `NaN` equals `NaN`, and objects go by identity. To compare objects by a
 * field, use {@link uniqBy}. O(n).
 *
 * @param items - The items, with repeats.
 * @returns The first copy of each value, in the input's order.
 * @example
 * uniq([3, 1, 3, NaN, 1, NaN]); // => [3, 1, NaN]
 * uniq('banana'); // => ['b', 'a', 'n']
 */
export function uniq<T>(items: Iterable<T>): T[] {
  assertIterable('uniq', items);
  return distinct([items]);
}
