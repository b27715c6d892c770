import { assertIterable } from '../internal/checks/collections';
import { assertNoKey } from '../internal/checks/habits';
import { isMissingKey } from '../internal/order/missing';
import { compare } from '../sort/compare';
import { extremeOfOneKind } from './fast/extremeOfOneKind';

/**
 * Finds the smallest and the largest item in one pass.
 *
 * It gives what {@link min} and {@link max} give, and suits an input that can be read only once. Missing values are
 * skipped. O(n).
 *
 * @param items - The items to span.
 * @returns `[min, max]`, or `undefined` when no item is left after skipping.
 * @keywords min and max, range of values, bounds, minmax, domain
 * @example
 * extent([4, NaN, -2, 9]); // => [-2, 9]
 * extent([null]); // => undefined
 */
export function extent<T = any>(items: Iterable<T>): [min: NonNullable<T>, max: NonNullable<T>] | undefined;
export function extent<T>(
  items: Iterable<T>,
  second?: unknown,
): [min: NonNullable<T>, max: NonNullable<T>] | undefined {
  assertIterable('extent', items);
  assertNoKey('extent', second, 'map the items first');
  const quick = extremeOfOneKind(items, -1);
  if (quick !== undefined) return [quick, extremeOfOneKind(items, 1)!];

  let ends: [min: NonNullable<T>, max: NonNullable<T>] | undefined;
  for (const item of items) {
    if (isMissingKey('extent', item)) continue;
    if (!ends) ends = [item!, item!];
    else if (compare(item, ends[0]) < 0) ends[0] = item!;
    else if (compare(item, ends[1]) > 0) ends[1] = item!;
  }
  return ends;
}
