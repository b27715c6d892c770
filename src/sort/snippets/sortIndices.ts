import type { Comparator } from '../../internal/order/Comparator';
import { compare } from '../compare';

/**
 * Gives the index of the smallest item, then of the next smallest, and so on. Tied items give ascending indices.
 *
 * @param cmp - The order. By default the items must be of one kind, and ascend with the missing ones last.
 * @example
 * sortIndices([30, 10, 20]); // => [1, 2, 0]
 */
export function sortIndices<T>(items: Iterable<T>, cmp: Comparator<T> = compare): number[] {
  const array = [...items];
  return [...array.keys()].sort((a, b) => cmp(array[a]!, array[b]!));
}
