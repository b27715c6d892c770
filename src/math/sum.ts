import { assertIterable } from '../internal/checks/collections';
import { sumOfNumbers } from './fast/sums';
import { assertLikeTotal } from './internal/assertLikeTotal';

/**
 * Adds numbers or bigints up, from left to right.
 *
 * Each step rounds as `+` does: {@link sumPrecise} rounds only once. One `NaN` makes the total `NaN`. O(n).
 *
 * @param items - The numbers to add.
 * @returns The total, which is the number 0 for no items.
 * @throws A `TypeError` for an item that is no number or bigint, such as `'2'` or `null`, and for a mix of the two.
 * @keywords total, add up, add all, sum of bigints
 * @example
 * sum([1, 2, 3.5]); // => 6.5
 * sum([1n, 2n]); // => 3n
 * sum([1, '2']); // => throws TypeError
 */
export function sum(items: Iterable<number>): number;
export function sum(items: Iterable<bigint>): bigint | 0;
export function sum(items: Iterable<number>): number;
export function sum(items: Iterable<number | bigint>): number | bigint {
  assertIterable('sum', items);
  if (Array.isArray(items) && typeof items[0] === 'number') return sumOfNumbers('sum', items);

  let total: number | bigint = 0;
  let index = 0;
  for (const item of items) {
    if (index === 0 && typeof item === 'bigint') total = 0n;
    assertLikeTotal('sum', item, total, index);
    total = (total as number) + (item as number);
    index++;
  }
  return total;
}
