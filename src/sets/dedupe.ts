import { assertIterable } from '../internal/checks/collections';
import { assertNoKey } from '../internal/checks/habits';
import { sameValueZero } from '../internal/values/sameValueZero';

/**
 * Collapses each run of equal neighbours into its first item. It does not remove every duplicate: {@link uniq} does.
 *
 * A value that comes back after a different one is kept. O(n).
 *
 * @param items - The items, with runs.
 * @returns One item per run.
 * @keywords remove consecutive duplicates, collapse repeats, sortedUniq, dropRepeats, slices.Compact, distinct until changed
 * @example
 * dedupe(['on', 'on', 'off', 'off', 'on']); // => ['on', 'off', 'on']
 */
export function dedupe<T = any>(items: Iterable<T>): T[];
export function dedupe<T>(items: Iterable<T>, second?: unknown): T[] {
  assertIterable('dedupe', items);
  assertNoKey('dedupe', second, 'use dedupeBy');

  const kept: T[] = [];
  for (const item of items) {
    if (kept.length === 0 || !sameValueZero(kept[kept.length - 1], item)) kept.push(item);
  }
  return kept;
}
