import { sortAlike } from '../fast/sortAlike';
import { mergeSort } from './mergeSort';
import type { SortColumn } from './toColumn';

/** The indices of `length` items in stable sorted order. Later columns break ties. */
export function sortedOrder(length: number, columns: readonly SortColumn[]): number[] {
  const order = Array<number>(length);
  for (let index = 0; index < length; index++) order[index] = index;
  if (columns.length > 0) sortFromLevel(order, 0, length, columns, 0);
  return order;
}

/** Sorts a range of indices by one column, and each run that it leaves tied by the next. */
function sortFromLevel(
  order: number[],
  start: number,
  end: number,
  columns: readonly SortColumn[],
  level: number,
): void {
  sortRange(order, start, end, columns[level]);
  if (level + 1 === columns.length) return;

  const { keys, cmp } = columns[level];
  for (let first = start, next = start + 1; next <= end; next++) {
    if (next < end && !(cmp(keys[order[next]], keys[order[first]]) > 0)) continue;
    if (next - first > 1) sortFromLevel(order, first, next, columns, level + 1);
    first = next;
  }
}

function sortRange(order: number[], start: number, end: number, column: SortColumn): void {
  if (column.kind !== 'other') return sortAlike(order, start, end, column);

  mergeSort(order, start, end, column);
}
