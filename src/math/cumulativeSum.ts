import { assertIterable } from '../internal/checks/collections';
import { assertLikeTotal } from './internal/assertLikeTotal';

/**
 * Gives the running total after each number or bigint.
 *
 * The last total is what {@link sum} gives. From a `NaN` on, every total is `NaN`. O(n).
 *
 * @param items - The numbers to add.
 * @returns One total per item, with no leading 0.
 * @throws A `TypeError` for an item that is neither a number nor a bigint, or for a mix of the two.
 * @keywords running total, prefix sums, cumsum, accumulate, running balance
 * @example
 * cumulativeSum([100, -30, 5]); // => [100, 70, 75]
 */
export function cumulativeSum(items: Iterable<number>): number[];
export function cumulativeSum(items: Iterable<bigint>): bigint[];
export function cumulativeSum(items: Iterable<number>): number[];
export function cumulativeSum(items: Iterable<number | bigint>): (number | bigint)[] {
  assertIterable('cumulativeSum', items);

  const totals: (number | bigint)[] = [];
  let total: number | bigint = 0;
  let index = 0;
  for (const item of items) {
    if (index === 0 && typeof item === 'bigint') total = 0n;
    assertLikeTotal('cumulativeSum', item, total, index);
    total = (total as number) + (item as number);
    totals.push(total);
    index++;
  }
  return totals;
}
