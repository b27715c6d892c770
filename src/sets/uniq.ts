import { assertIterable } from '../internal/checks/collections';
import { assertNoKey } from '../internal/checks/habits';
import { isSized } from '../internal/fast/sized';
import { fastUniq } from './fast/uniq';

/**
 * Drops every item that has come before. To drop only a repeat of the item just before, use {@link dedupe}.
 *
 * Items are compared as in a `Set`: `NaN` equals `NaN`, and objects go by identity. To compare objects by a
 * field, use {@link uniqBy}. O(n).
 *
 * @param items - The items, with repeats.
 * @returns The first copy of each value, in the input's order.
 * @keywords remove duplicates, distinct, unique values, deduplicate, unique, nub
 * @example
 * uniq([3, 1, 3, NaN, 1, NaN]); // => [3, 1, NaN]
 * uniq('banana'); // => ['b', 'a', 'n']
 */
export function uniq<T = any>(items: Iterable<T>): T[];
export function uniq<T>(items: Iterable<T>, second?: unknown): T[] {
  assertIterable('uniq', items);
  assertNoKey('uniq', second, 'use uniqBy');
  if (isSized(items)) return fastUniq(items);

  const seen = new Set<T>();
  // The items are kept apart from the Set, which would turn -0 into 0.
  const kept: T[] = [];
  for (const item of items) {
    if (seen.has(item)) continue;
    seen.add(item);
    kept.push(item);
  }
  return kept;
}
