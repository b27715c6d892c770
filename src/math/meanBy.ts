import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { assertNumber } from './internal/assertNumber';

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
  assertIterable('meanBy', items);
  assertFunction('meanBy', getNumber, 'getNumber');
  let total = 0;
  let count = 0;

  for (const item of items) {
    const number = getNumber(item, count++);
    assertNumber('meanBy', number);
    total += number;
  }
  return count > 0 ? total / count : undefined;
}
