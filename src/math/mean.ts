import { assertIterable } from '../internal/assertIterable';
import { checkNumber } from './internal/checkNumber';
import { sumArray } from './internal/sumArray';

/**
 * Gives the average of numbers: their {@link sum} divided by their count.
 *
 * Nothing is skipped, so one `NaN` makes the mean `NaN`, and a sum that overflows makes it infinite. O(n).
 *
 * @param items - The numbers to average.
 * @returns The mean, or `undefined` for no items.
 * @throws A `TypeError` for an item that is not a number.
 * @example
 * mean([1, 2, 6]); // => 3
 * mean([]); // => undefined
 */
export function mean(items: Iterable<number>): number | undefined {
  if (Array.isArray(items) && items.length > 0) return sumArray('mean', items) / items.length;
  assertIterable('mean', items);
  let total = 0;
  let count = 0;

  for (const item of items) {
    total += checkNumber('mean', item);
    count++;
  }
  return count > 0 ? total / count : undefined;
}
