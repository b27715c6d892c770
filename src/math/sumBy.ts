import { assertIterable } from '../internal/checks/collections';
import type { GetKey } from '../internal/names/GetKey';
import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { fastSumBy } from './fast/sums';
import { assertLikeTotal } from './internal/assertLikeTotal';
import type { NumberName } from './internal/NumberName';

/**
 * Adds up a number or a bigint taken from each item, from left to right.
 *
 * A missing field is an error and not a silent 0, so write `row.kg ?? 0` where that is meant. O(n).
 *
 * @param items - The items to total.
 * @param getNumber - Gives an item's share, or names the property that holds it. One `NaN` makes the total `NaN`.
 * @returns The total, which is the number 0 for no items.
 * @throws A `TypeError` for a share that is neither a number nor a bigint, or for a mix of the two.
 * @keywords total of a field, add up a property, sum of a column
 * @example
 * sumBy([{ kg: 2 }, { kg: 5 }], (sack) => sack.kg); // => 7
 * sumBy([{ cents: 2n }, { cents: 5n }], 'cents'); // => 7n
 */
export function sumBy<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  getNumber: ((item: T, index: number) => number) | NumberName<T, P>,
): number;
export function sumBy<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  getNumber: ((item: T, index: number) => bigint) | NumberName<T, P, bigint>,
): bigint | 0;
export function sumBy<T = any>(items: Iterable<T>, getNumber: (item: T, index: number) => number): number;
export function sumBy<T>(
  items: Iterable<T>,
  getNumber: GetKey<T, number | bigint> | PropertyName<T>,
): number | bigint {
  assertIterable('sumBy', items);
  if (typeof getNumber !== 'function') return sumBy(items, readerOf<number>('sumBy', getNumber));
  if (Array.isArray(items)) return fastSumBy(items, getNumber);

  let total: number | bigint = 0;
  let index = 0;
  for (const item of items) {
    const value = getNumber(item, index);
    if (index === 0 && typeof value === 'bigint') total = 0n;
    assertLikeTotal('sumBy', value, total, index);
    total = (total as number) + (value as number);
    index++;
  }
  return total;
}
