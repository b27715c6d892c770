import { assertIterable } from '../internal/checks/collections';
import { readerOf } from '../internal/names/readers';
import { assertNumberAt } from './internal/assertNumberAt';
import type { NumberName } from './internal/NumberName';

/**
 * Gives the average of a number taken from each item.
 *
 * No item is skipped, so filter out those that lack the number first. O(n).
 *
 * @param items - The items to average over.
 * @param getNumber - Gives an item's number, or names the property that holds it. One `NaN` makes the mean `NaN`.
 * @returns The mean, or `undefined` for no items.
 * @throws A `TypeError` when an item gives something that is not a number, which would drag the mean down as a 0.
 * @keywords average of a field, average by property, averageBy
 * @example
 * meanBy(['oat', 'corn'], (grain) => grain.length); // => 3.5
 * meanBy([{ kg: 2 }, { kg: 5 }], 'kg'); // => 3.5
 */
export function meanBy<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  getNumber: ((item: T, index: number) => number) | NumberName<T, P>,
): number | undefined {
  assertIterable('meanBy', items);
  if (typeof getNumber !== 'function') return meanBy(items, readerOf<number>('meanBy', getNumber));

  let total = 0;
  let count = 0;
  for (const item of items) {
    const value = getNumber(item, count);
    assertNumberAt('meanBy', value, count);
    total += value;
    count++;
  }
  return count > 0 ? total / count : undefined;
}
