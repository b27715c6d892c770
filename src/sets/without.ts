import { assertIterable } from '../internal/checks/assertIterable';
import { keepByMembership } from './internal/keepByMembership';

/**
 * Drops every copy of the values that you name.
 *
 * When the values are already in a collection, pass that to {@link difference} instead of spreading it. O(n + m).
 *
 * @param items - The items to thin out.
 * @param values - The values to remove.
 * @returns The remaining items in their order, repeats included.
 * @example
 * without([1, NaN, 2, 1, 3, 3], 1, NaN); // => [2, 3, 3]
 */
export function without<T>(items: Iterable<T>, ...values: readonly T[]): T[] {
  assertIterable('without', items);
  return keepByMembership(items, values, false);
}
