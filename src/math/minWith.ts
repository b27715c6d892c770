import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import type { Comparator } from '../internal/order/Comparator';
import { missingRank } from '../internal/order/missing';

/**
 * Finds the smallest item by a comparator.
 *
 * It is for an order that no key expresses: otherwise use {@link minBy}. Missing items are skipped, so the comparator
 * never sees one, and the first wins a tie. O(n).
 *
 * @param items - The items to choose from.
 * @param cmp - Gives a negative number when its first argument is the smaller, as for `Array#sort`.
 * @returns The item, or `undefined` when none is left after skipping.
 * @keywords smallest by comparator, MinFunc, least
 * @example
 * minWith(['Zoe', null, 'émile'], new Intl.Collator('en').compare); // => 'émile'
 */
export function minWith<T = any>(
  items: Iterable<T>,
  cmp: Comparator<NonNullable<T>>,
): NonNullable<T> | undefined {
  assertIterable('minWith', items);
  assertFunction('minWith', cmp, 'cmp');

  let least: NonNullable<T> | undefined;
  for (const item of items) {
    if (missingRank(item) > 0) continue;
    if (least === undefined || cmp(item!, least) < 0) least = item!;
  }
  return least;
}
