import { sortedOrder } from './sortedOrder';
import type { SortColumn } from './toColumn';

/** A copy of the items in the order of their keys. */
export function sortByColumns<T>(array: readonly T[], columns: readonly SortColumn[]): T[] {
  const order = sortedOrder(array.length, columns);
  const sorted = Array<T>(order.length);
  for (let index = 0; index < sorted.length; index++) sorted[index] = array[order[index]];
  return sorted;
}
