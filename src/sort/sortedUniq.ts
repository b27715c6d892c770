import { assertArray } from '../internal/checks/collections';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { checkedOrder } from './internal/checkedOrder';
import { dropTies } from './internal/dropTies';

/**
 * Drops the repeats from a sorted array, with no hashing.
 *
 * Items are the same when they tie, so it merges equal Dates and equal arrays. To {@link uniq}, those differ. O(n).
 *
 * @param sorted - An array that ascends by `cmp`.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns The first item of each run of ties.
 * @keywords remove duplicates from sorted, distinct, sortedUniqBy, slices.Compact
 * @example
 * sortedUniq([[1, 'a'], [1, 'a'], [2, 'a']]); // => [[1, 'a'], [2, 'a']]
 */
export function sortedUniq<T = any>(sorted: readonly T[], cmp: Comparator<T> = compare): T[] {
  assertArray('sortedUniq', sorted, 'sorted');
  cmp = checkedOrder('sortedUniq', cmp);

  return dropTies(sorted, cmp);
}
