import { assertIterable } from '../internal/checks/collections';
import { assertNoKey } from '../internal/checks/habits';
import { isMissingKey } from '../internal/order/missing';
import { compare } from '../sort/compare';
import { extremeOfOneKind } from './fast/extremeOfOneKind';

/**
 * Finds the smallest item.
 *
 * The order is that of {@link compare}, so it takes strings, Dates and bigints as well as numbers. `NaN`, invalid
 * Dates, `null` and `undefined` are skipped, and the first wins a tie. For objects, use {@link minBy}. O(n).
 *
 * @param items - The items to choose from.
 * @returns The item itself, or `undefined` when none is left after skipping.
 * @keywords minimum, lowest, least, earliest
 * @example
 * min([10, null, 9, NaN]); // => 9
 * min(['rye', 'oat']); // => 'oat'
 */
export function min<T = any>(items: Iterable<T>): NonNullable<T> | undefined;
export function min<T>(items: Iterable<T>, second?: unknown): NonNullable<T> | undefined {
  assertIterable('min', items);
  assertNoKey('min', second, 'use minBy');
  const quick = extremeOfOneKind(items, -1);
  if (quick !== undefined) return quick;

  let least: NonNullable<T> | undefined;
  for (const item of items) {
    if (isMissingKey('min', item)) continue;
    if (least === undefined || compare(item, least) < 0) least = item!;
  }
  return least;
}
