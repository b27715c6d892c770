import type { Comparator } from '../../internal/order/Comparator';
import { compare } from '../compare';

/**
 * Sorts items into a new array, with numbers as numbers and not as text. Ties keep the input's order.
 *
 * @param cmp - The order. By default the items must be of one kind, and ascend with the missing ones last.
 * @example
 * sort([10, NaN, 9, 100]); // => [9, 10, 100, NaN]
 */
export function sort<T>(items: Iterable<T>, cmp: Comparator<T> = compare): T[] {
  // The items are boxed because the built-in sort would not show an `undefined` to the comparator.
  return Array.from(items, (item) => ({ item }))
    .sort((a, b) => cmp(a.item, b.item))
    .map(({ item }) => item);
}
