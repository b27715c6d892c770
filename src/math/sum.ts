import { assertIterable } from '../internal/checks/assertIterable';
import { assertNumber } from './internal/assertNumber';

/**
 * Adds numbers up, from left to right.
 *
 * Each step rounds as `+` does: {@link sumPrecise} rounds only once. One `NaN` makes the total `NaN`. O(n).
 *
 * @param items - The numbers to add.
 * @returns The total, which is 0 for no items.
 * @throws A `TypeError` for an item that is not a number, such as `'2'`, `null` or `2n`.
 * @example
 * sum([1, 2, 3.5]); // => 6.5
 * sum([1, '2']); // => throws TypeError
 */
export function sum(items: Iterable<number>): number {
  assertIterable('sum', items);
  let total = 0;

  // An array is read faster by index.
  if (Array.isArray(items)) {
    for (let index = 0; index < items.length; index++) {
      const number = items[index];
      assertNumber('sum', number);
      total += number;
    }
  } else {
    for (const number of items) {
      assertNumber('sum', number);
      total += number;
    }
  }
  return total;
}
