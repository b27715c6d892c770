import { assertFunction } from '../internal/assertFunction';
import { assertIterable } from '../internal/assertIterable';
import { checkNumber } from './internal/checkNumber';
import { sumArrayBy } from './internal/sumArrayBy';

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
  assertFunction('sumBy', getNumber);
  if (Array.isArray(items)) return sumArrayBy('sumBy', items, getNumber);
  assertIterable('sumBy', items);
  let total = 0;
  let index = 0;
  for (const item of items) total += checkNumber('sumBy', getNumber(item, index++));
  return total;
}
