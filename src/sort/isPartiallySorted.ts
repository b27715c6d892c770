import { assertIterable } from '../internal/checks/collections';
import { assertCount } from '../internal/checks/numbers';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { checkedOrder } from './internal/checkedOrder';

/**
 * Tells whether the `count` smallest items come first and in order. That is how {@link partialSort} leaves them.
 *
 * It reads no further than the first item that is out of place. O(n).
 *
 * @param items - The items to check.
 * @param count - How many places must be in order. With fewer items than that, all of them must be.
 * @param cmp - The order, by default that of {@link compare}.
 * @returns `true` also for a count of 0.
 * @keywords smallest come first, sorted prefix, check a partial sort
 * @example
 * isPartiallySorted([1, 2, 9, 7], 2); // => true
 * isPartiallySorted([1, 5, 9, 3], 2); // => false
 */
export function isPartiallySorted<T = any>(
  items: Iterable<T>,
  count: number,
  cmp: Comparator<T> = compare,
): boolean {
  assertIterable('isPartiallySorted', items);
  assertCount('isPartiallySorted', count);
  cmp = checkedOrder('isPartiallySorted', cmp);

  if (count === 0) return true;
  let lastOfFront: T | undefined;
  let index = 0;
  for (const item of items) {
    if (index > 0 && cmp(lastOfFront as T, item) > 0) return false;
    if (index < count) lastOfFront = item;
    index++;
  }
  return true;
}
