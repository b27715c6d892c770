import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';

/**
 * Drops every item that a function of your own finds equal to one already kept.
 *
 * It is quadratic, O(n²). Prefer {@link uniqBy} wherever a key can stand for the item.
 *
 * @param items - The items, with repeats.
 * @param equal - Gets a kept item, then a later one: the opposite order to lodash's.
 * @returns The kept items, in the input's order.
 * @keywords remove duplicates with a comparator, distinct by deep equality, unique objects, uniqueWith, nubBy
 * @example
 * uniqWith([1, 5, 1.2, 4.9], (a, b) => Math.abs(a - b) < 0.5); // => [1, 5]
 */
export function uniqWith<T = any>(items: Iterable<T>, equal: (a: T, b: T) => unknown): T[] {
  assertIterable('uniqWith', items);
  assertFunction('uniqWith', equal, 'equal');

  const kept: T[] = [];
  for (const item of items) {
    if (!kept.some((earlier) => equal(earlier, item))) kept.push(item);
  }
  return kept;
}
