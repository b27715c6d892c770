import { extremeOf } from './internal/extremeOf';

/**
 * Finds the largest item.
 *
 * The order is that of {@link compare}, but the missing values that it puts last never win: `NaN`, invalid Dates,
 * `null` and `undefined` are skipped. The first wins a tie. For objects, use {@link maxBy}. O(n).
 *
 * @param items - The items to choose from.
 * @returns The item itself, or `undefined` when none is left after skipping.
 * @example
 * max([9, NaN, 10, undefined]); // => 10
 * max([[1, 9], [1, 10], [0, 99]]); // => [1, 10]
 */
export function max<T>(items: Iterable<T>): NonNullable<T> | undefined {
  return extremeOf('max', items, 1);
}
