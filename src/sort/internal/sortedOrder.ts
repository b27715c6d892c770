import { type Indices, mergeSort } from './mergeSort';
import { MIN_RADIX_ITEMS, presortNumbers } from './presortNumbers';
import type { SortColumn } from './types';

/** The indices of the items in stable sorted order. Later columns break ties. */
export function sortedOrder(length: number, columns: readonly SortColumn[]): Indices {
  const order = length < MIN_RADIX_ITEMS ? Array<number>(length) : new Uint32Array(length);
  for (let index = 0; index < length; index++) order[index] = index;
  if (columns.length > 0) sortRange(order, 0, length, columns, 0);
  return order;
}

/** Sorts a range of indices by the column at `level`, and then each run of ties by the next one. */
function sortRange(
  order: Indices,
  start: number,
  end: number,
  columns: readonly SortColumn[],
  level: number,
): void {
  const column = columns[level];
  const { keys, cmp, sign } = column;
  if (sign !== 0 && end - start >= MIN_RADIX_ITEMS) {
    const distances = (column.distances ??= new Float32Array(keys.length));
    presortNumbers((order as Uint32Array).subarray(start, end), keys, sign, distances);
    // Only keys whose distances were rounded to the same float can still be out of order.
    for (let first = start, next = start + 1; next <= end; next++) {
      if (next < end && distances[order[first]] === distances[order[next]]) continue;
      if (next - first > 1) mergeSort(order, first, next, keys, cmp);
      first = next;
    }
  } else {
    mergeSort(order, start, end, keys, cmp);
  }

  if (level + 1 === columns.length) return;
  for (let first = start, next = start + 1; next <= end; next++) {
    if (next < end && !cmp(keys[order[first]], keys[order[next]])) continue;
    if (next - first > 1) sortRange(order, first, next, columns, level + 1);
    first = next;
  }
}
