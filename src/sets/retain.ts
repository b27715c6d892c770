import { asArray } from '../internal/iteration/asArray';
import { assertIterable } from '../internal/checks/assertIterable';
import { keepByMembership } from './internal/keepByMembership';

/**
 * Keeps the items that are on a list of allowed values: exactly those that {@link difference} would drop.
 *
 * Unlike {@link intersect}, it keeps their repeats. O(n + m).
 *
 * @param items - The items to thin out.
 * @param allowed - The values that may stay.
 * @returns The allowed items, in their order.
 * @example
 * retain([1, 2, 2, 3], [2, 4]); // => [2, 2]
 */
export function retain<T>(items: Iterable<T>, allowed: Iterable<T>): T[] {
  assertIterable('retain', items);
  return keepByMembership(items, asArray('retain', allowed), true);
}
