import { assertArray } from '../internal/checks/collections';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from './compare';
import { bisect } from './internal/bisect';
import { checkedOrder } from './internal/checkedOrder';

/**
 * Looks for a value in a sorted array by bisection.
 *
 * The array is trusted to be in order. O(log n).
 *
 * @param sorted - An array that ascends by `cmp`.
 * @param value - What to look for. With a comparator it may be of another type, such as a key.
 * @param cmp - Gets an item, then `value`. By default it is {@link compare}.
 * @returns The index of the first match, or, when `found` is false, where the value would go.
 * @keywords bisect, find in sorted array, sortedIndexOf, BinarySearchFunc
 * @example
 * binarySearch([10, 20, 20, 30], 20); // => { index: 1, found: true }
 * binarySearch([{ id: 2 }, { id: 8 }], 5, (row, id) => row.id - id); // => { index: 1, found: false }
 */
export function binarySearch<T = any>(
  sorted: readonly T[],
  value: T,
  cmp?: Comparator<T>,
): { index: number; found: boolean };
export function binarySearch<T, V>(
  sorted: readonly T[],
  value: V,
  cmp: (item: T, value: V) => number,
): { index: number; found: boolean };
export function binarySearch<T>(
  sorted: readonly T[],
  value: T,
  cmp: Comparator<T> = compare,
): { index: number; found: boolean } {
  assertArray('binarySearch', sorted, 'sorted');
  cmp = checkedOrder('binarySearch', cmp);

  const index = bisect(sorted, (item) => cmp(item, value) < 0);
  return { index, found: index < sorted.length && cmp(sorted[index]!, value) === 0 };
}
