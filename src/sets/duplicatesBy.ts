import { asArray } from '../internal/iteration/asArray';
import { assertFunction } from '../internal/checks/assertFunction';
import { keysOf } from './internal/keysOf';
import { pickRepeated } from './internal/pickRepeated';

/**
 * Finds the keys that several items share, and gives the first item for each.
 *
 * For all the items of each key, use {@link groupBy}. O(n).
 *
 * @param items - The items to check.
 * @param getKey - Gives the value that should be unique.
 * @returns One item per repeated key, in the input's order.
 * @example
 * duplicatesBy(['Rye', 'oat', 'RYE', 'rye'], (grain) => grain.toLowerCase()); // => ['Rye']
 */
export function duplicatesBy<T>(items: Iterable<T>, getKey: (item: T, index: number) => unknown): T[] {
  assertFunction('duplicatesBy', getKey, 'getKey');
  const array = asArray('duplicatesBy', items);
  return pickRepeated(array, keysOf(array, getKey));
}
