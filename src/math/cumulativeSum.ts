import { assertIterable } from '../internal/checks/assertIterable';
import { assertNumber } from './internal/assertNumber';

/**
 * Gives the running total after each number.
 *
 * The last total is what {@link sum} gives. From a `NaN` on, every total is `NaN`. O(n).
 *
 * @param items - The numbers to add.
 * @returns One total per item, with no leading 0.
 * @throws A `TypeError` for an item that is not a number.
 * @example
 * cumulativeSum([100, -30, 5]); // => [100, 70, 75]
 */
export function cumulativeSum(items: Iterable<number>): number[] {
  assertIterable('cumulativeSum', items);
  const totals: number[] = [];
  let total = 0;
  for (const item of items) {
    assertNumber('cumulativeSum', item);
    totals.push((total += item));
  }
  return totals;
}
