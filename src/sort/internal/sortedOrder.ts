import { type Indices, mergeSort } from './mergeSort';
import { MIN_RADIX_ITEMS, presortNumbers } from './presortNumbers';
import type { SortColumn } from './types';

/** The indices of the items in stable sorted order. Later columns break ties. */
export function sortedOrder(length: number, columns: readonly SortColumn[]): Indices {
  const order = length < MIN_RADIX_ITEMS ? Array<number>(length) : new Uint32Array(length);
  for (let index = 0; index < length; index++) order[index] = index;
  let distances: Float32Array | undefined;

  const sortRange = (start: number, end: number, level: number): void => {
    const { keys, cmp, sign } = columns[level];
    if (sign !== 0 && end - start >= MIN_RADIX_ITEMS) {
      distances ??= new Float32Array(length);
      presortNumbers((order as Uint32Array).subarray(start, end), keys, sign, distances);
    }
    mergeSort(order, start, end, keys, cmp);

    for (let next = start + 1; level + 1 < columns.length && next <= end; next++) {
      if (next === end || cmp(keys[order[start]], keys[order[next]])) {
        if (next - start > 1) sortRange(start, next, level + 1);
        start = next;
      }
    }
  };
  if (columns.length > 0) sortRange(0, length, 0);
  return order;
}
