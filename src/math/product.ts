import { assertIterable } from '../internal/checks/assertIterable';
import { assertNumber } from './internal/assertNumber';

/**
 * Multiplies numbers together, from left to right.
 *
 * A 0 does not end the work, since a later `NaN` or `Infinity` still makes the result `NaN`. O(n).
 *
 * @param items - The factors.
 * @returns The product, which is 1 for no items.
 * @throws A `TypeError` for an item that is not a number.
 * @example
 * product([2, 3, 4]); // => 24
 */
export function product(items: Iterable<number>): number {
  assertIterable('product', items);
  let result = 1;
  for (const item of items) {
    assertNumber('product', item);
    result *= item;
  }
  return result;
}
