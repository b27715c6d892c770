import { assertIterable } from '../internal/checks/collections';

/**
 * Keeps the items that are on a list of allowed values. They are exactly those that {@link difference} would drop.
 *
 * Unlike {@link intersect}, it keeps their repeats. O(n + m).
 *
 * @param items - The items to thin out.
 * @param allowed - The values that may stay.
 * @returns The allowed items, in their order.
 * @keywords keep only allowed values, whitelist, allowlist, filter by list, retainAll, isin
 * @example
 * retain([1, 2, 2, 3], [2, 4]); // => [2, 2]
 */
export function retain<T = any>(items: Iterable<T>, allowed: Iterable<T>): T[] {
  assertIterable('retain', items);
  assertIterable('retain', allowed, 'allowed');

  const wanted = new Set(allowed);
  const kept: T[] = [];
  for (const item of items) {
    if (wanted.has(item)) kept.push(item);
  }
  return kept;
}
