import type { Comparator } from '../internal/order/Comparator';
import { extremeWith } from './internal/extremeWith';

/**
 * Finds the smallest item by a comparator.
 *
 * It is for an order that no key expresses: otherwise use {@link minBy}. As in {@link min}, missing items are
 * skipped, so the comparator never sees one, and the first wins a tie. O(n).
 *
 * @param items - The items to choose from.
 * @param cmp - Gives a negative number when its first argument is the smaller, as for `Array#sort`.
 * @returns The item, or `undefined` when none is left after skipping.
 * @example
 * minWith(['Zoe', null, 'émile'], new Intl.Collator('en').compare); // => 'émile'
 */
export function minWith<T>(items: Iterable<T>, cmp: Comparator<NonNullable<T>>): NonNullable<T> | undefined {
  return extremeWith('minWith', items, cmp, -1);
}
