import { assertIterable } from '../internal/checks/assertIterable';
import { assertNumber } from './internal/assertNumber';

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
  assertIterable('mean', items);
  let total = 0;
  let count = 0;

  // An array is read faster by index.
  if (Array.isArray(items)) {
    for (; count < items.length; count++) {
      const number = items[count];
      assertNumber('mean', number);
      total += number;
    }
  } else {
    for (const number of items) {
      assertNumber('mean', number);
      total += number;
      count++;
    }
  }
  return count > 0 ? total / count : undefined;
}
