import { assertIterable } from '../internal/checks/collections';
import { sumOfNumbers } from './fast/sums';
import { assertNumberAt } from './internal/assertNumberAt';

/**
 * Gives the average of numbers: their sum divided by their count.
 *
 * Nothing is skipped, so one `NaN` makes the mean `NaN`, and a sum that overflows makes it infinite. O(n).
 *
 * @param items - The numbers to average.
 * @returns The mean, or `undefined` for no items.
 * @throws A `TypeError` for an item that is not a number.
 * @keywords average, arithmetic mean, avg, fmean
 * @example
 * mean([1, 2, 6]); // => 3
 * mean([]); // => undefined
 */
export function mean(items: Iterable<number>): number | undefined {
  assertIterable('mean', items);
  if (Array.isArray(items) && items.length > 0) return sumOfNumbers('mean', items) / items.length;

  let total = 0;
  let count = 0;
  for (const item of items) {
    assertNumberAt('mean', item, count);
    total += item;
    count++;
  }
  return count > 0 ? total / count : undefined;
}
