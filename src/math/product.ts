import { assertIterable } from '../internal/checks/collections';
import { assertLikeTotal } from './internal/assertLikeTotal';

/**
 * Multiplies numbers or bigints together, from left to right.
 *
 * A 0 does not end the work, since a later `NaN` or `Infinity` still makes the result `NaN`. O(n).
 *
 * @param items - The factors.
 * @returns The product, which is the number 1 for no items.
 * @throws A `TypeError` for an item that is neither a number nor a bigint, or for a mix of the two.
 * @keywords multiply all, prod, factorial
 * @example
 * product([2, 3, 4]); // => 24
 * product([2n ** 64n, 2n]); // => 36893488147419103232n
 */
export function product(items: Iterable<number>): number;
export function product(items: Iterable<bigint>): bigint | 1;
export function product(items: Iterable<number>): number;
export function product(items: Iterable<number | bigint>): number | bigint {
  assertIterable('product', items);

  let total: number | bigint = 1;
  let index = 0;
  for (const item of items) {
    if (index === 0 && typeof item === 'bigint') total = 1n;
    assertLikeTotal('product', item, total, index);
    total = (total as number) * (item as number);
    index++;
  }
  return total;
}
