import { sortedOrder } from './sortedOrder';
import type { SortColumn } from './types';

/** A copy of the array in the stable order of its keys. */
export function sortByColumns<T>(array: readonly T[], columns: readonly SortColumn[]): T[] {
  const order = sortedOrder(array.length, columns);
  const sorted = Array<T>(order.length);
  for (let index = 0; index < sorted.length; index++) sorted[index] = array[order[index]];
  return sorted;
}
