import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import type { Comparator } from '../internal/order/Comparator';
import { rankOf } from '../internal/order/rankOf';
import { compare } from './compare';
import { fastSort, isWorthTuning } from './fast/sorts';
import { stableOrder } from './internal/stableOrder';

export type { Comparator };

/**
 * Sorts items into a new array, with numbers as numbers and not as text.
 *
 * Ties keep the input's order. Unlike the built-in sort, it shows `undefined` items to your comparator. O(n log n).
 *
 * @param items - The items to sort.
 * @param cmp - The order, by default that of {@link compare}, which puts missing values last.
 * @returns A sorted copy.
 * @keywords toSorted, sorted copy, sort numbers, ascending, SortStableFunc, slices.Sorted
 * @example
 * sort([10, NaN, 9, 100]); // => [9, 10, 100, NaN]
 * sort(new Set(['rye', 'barley', 'corn']), (a, b) => b.length - a.length); // => ['barley', 'corn', 'rye']
 */
export function sort<T>(items: Iterable<T>, cmp: Comparator<T> = compare): T[] {
  assertIterable('sort', items);
  assertFunction('sort', cmp, 'cmp');
  if (isWorthTuning(items)) return fastSort(items, cmp);

  const array = [...items];
  if (cmp === compare) for (const item of array) rankOf('sort', item);
  return stableOrder(array, cmp).map((index) => array[index]!);
}
