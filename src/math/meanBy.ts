import { assertFunction } from '../internal/assertFunction';
import { assertIterable } from '../internal/assertIterable';
import { checkNumber } from './internal/checkNumber';
import { sumArrayBy } from './internal/sumArrayBy';

/**
 * Gives the average of a number taken from each item.
 *
 * An item without that number is an error and does not drag the mean down as a 0, so filter such items out first.
 * O(n).
 *
 * @param items - The items to average over.
 * @param getNumber - Gives an item's number. One `NaN` makes the mean `NaN`.
 * @returns The mean, or `undefined` for no items.
 * @throws A `TypeError` when the callback gives something that is not a number.
 * @example
 * meanBy(['oat', 'corn'], (grain) => grain.length); // => 3.5
 */
export function meanBy<T>(
  items: Iterable<T>,
  getNumber: (item: T, index: number) => number,
): number | undefined {
  assertFunction('meanBy', getNumber);
  if (Array.isArray(items) && items.length > 0) return sumArrayBy('meanBy', items, getNumber) / items.length;
  assertIterable('meanBy', items);
  let total = 0;
  let count = 0;
  for (const item of items) total += checkNumber('meanBy', getNumber(item, count++));
  return count > 0 ? total / count : undefined;
}
