import { assertIterable } from '../internal/checks/collections';
import { assertNoKey } from '../internal/checks/habits';
import { isMissingKey } from '../internal/order/missing';
import { compare } from '../sort/compare';
import { extremeOfOneKind } from './fast/extremeOfOneKind';

/**
 * Finds the largest item.
 *
 * The order is that of {@link compare}. Missing values never win: `NaN`, invalid Dates, `null` and `undefined` are
 * skipped. The first wins a tie. For objects, use {@link maxBy}. O(n).
 *
 * @param items - The items to choose from.
 * @returns The item itself, or `undefined` when none is left after skipping.
 * @keywords maximum, highest, greatest, latest
 * @example
 * max([9, NaN, 10, undefined]); // => 10
 * max([[1, 9], [1, 10], [0, 99]]); // => [1, 10]
 */
export function max<T = any>(items: Iterable<T>): NonNullable<T> | undefined;
export function max<T>(items: Iterable<T>, second?: unknown): NonNullable<T> | undefined {
  assertIterable('max', items);
  assertNoKey('max', second, 'use maxBy');
  const quick = extremeOfOneKind(items, 1);
  if (quick !== undefined) return quick;

  let greatest: NonNullable<T> | undefined;
  for (const item of items) {
    if (isMissingKey('max', item)) continue;
    if (greatest === undefined || compare(item, greatest) > 0) greatest = item!;
  }
  return greatest;
}
