import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { assertNumber } from './internal/assertNumber';

/**
 * Adds up a number taken from each item, from left to right.
 *
 * A missing field is an error and not a silent 0, so write `row.kg ?? 0` where that is meant. O(n).
 *
 * @param items - The items to total.
 * @param getNumber - Gives an item's share. One `NaN` makes the total `NaN`.
 * @returns The total, which is 0 for no items.
 * @throws A `TypeError` when the callback gives something that is not a number.
 * @example
 * sumBy([{ kg: 2 }, { kg: 5 }], (sack) => sack.kg); // => 7
 */
export function sumBy<T>(items: Iterable<T>, getNumber: (item: T, index: number) => number): number {
  assertIterable('sumBy', items);
  assertFunction('sumBy', getNumber, 'getNumber');
  let total = 0;
  let index = 0;

  // An array is read faster by index.
  if (Array.isArray(items)) {
    while (index < items.length) {
      const number = getNumber(items[index], index++);
      assertNumber('sumBy', number);
      total += number;
    }
  } else {
    for (const item of items) {
      const number = getNumber(item, index++);
      assertNumber('sumBy', number);
      total += number;
    }
  }
  return total;
}
