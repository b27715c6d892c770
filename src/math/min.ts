import { extremeOf } from './internal/extremeOf';

/**
 * Finds the smallest item.
 *
 * The order is that of {@link compare}, so it takes strings, Dates and bigints as well as numbers. `NaN`, invalid
 * Dates, `null` and `undefined` are skipped, and the first wins a tie. For objects, use {@link minBy}. O(n).
 *
 * @param items - The items to choose from.
 * @returns The item itself, or `undefined` when none is left after skipping.
 * @example
 * min([10, null, 9, NaN]); // => 9
 * min(['rye', 'oat']); // => 'oat'
 */
export function min<T>(items: Iterable<T>): NonNullable<T> | undefined {
  return extremeOf('min', items, -1);
}
