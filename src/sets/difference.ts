import { asArray } from '../internal/iteration/asArray';
import { assertIterable } from '../internal/checks/assertIterable';
import { keepByMembership } from './internal/keepByMembership';

/**
 * Drops the items that any of the other inputs has.
 *
 * One copy elsewhere removes every copy here; to remove them one for one, use {@link differenceMultiset}. O(n) in
 * the total number of items.
 *
 * @param items - The items to thin out.
 * @param others - The collections of values to remove.
 * @returns The remaining items in their order, repeats included.
 * @example
 * difference([1, 1, 2, 3, 4], [2], new Set([4, 5])); // => [1, 1, 3]
 */
export function difference<T>(items: Iterable<T>, ...others: readonly Iterable<T>[]): T[] {
  assertIterable('difference', items);
  const unwanted =
    others.length === 1
      ? asArray('difference', others[0])
      : ([] as T[]).concat(...others.map((other) => asArray('difference', other)));
  return keepByMembership(items, unwanted, false);
}
