import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import type { Comparator } from '../internal/order/Comparator';
import { missingRank } from '../internal/order/missing';

/**
 * Finds the largest item by a comparator.
 *
 * The first wins a tie, where sorting and taking the end would give the last. Missing items are skipped, so the
 * comparator never sees one. O(n).
 *
 * @param items - The items to choose from.
 * @param cmp - Gives a positive number when its first argument is the larger, as for `Array#sort`.
 * @returns The item, or `undefined` when none is left after skipping.
 * @keywords largest by comparator, MaxFunc, greatest
 * @example
 * maxWith(['v9', 'v10'], new Intl.Collator('en', { numeric: true }).compare); // => 'v10'
 */
export function maxWith<T = any>(
  items: Iterable<T>,
  cmp: Comparator<NonNullable<T>>,
): NonNullable<T> | undefined {
  assertIterable('maxWith', items);
  assertFunction('maxWith', cmp, 'cmp');

  let greatest: NonNullable<T> | undefined;
  for (const item of items) {
    if (missingRank(item) > 0) continue;
    if (greatest === undefined || cmp(item!, greatest) > 0) greatest = item!;
  }
  return greatest;
}
