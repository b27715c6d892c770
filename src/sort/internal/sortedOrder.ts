import { sortAlike } from '../fast/sortAlike';
import { mergeSort } from './mergeSort';
import type { SortColumn } from './toColumn';

/** The indices of `length` items in stable sorted order. Later columns break ties. */
export function sortedOrder(length: number, columns: readonly SortColumn[]): number[] {
  const order = Array<number>(length);
  for (let index = 0; index < length; index++) order[index] = index;
  // The start and the end of each run of indices that the columns so far have left tied.
  let runs = [0, length];
  for (let level = 0; level < columns.length; level++) {
    const column = columns[level];
    for (let at = 0; at < runs.length; at += 2) sortRange(order, runs[at], runs[at + 1], column);
    if (level + 1 < columns.length) runs = tiesWithin(runs, order, column);
  }
  return order;
}

function tiesWithin(runs: number[], order: number[], { keys, cmp }: SortColumn): number[] {
  const ties: number[] = [];
  for (let at = 0; at < runs.length; at += 2) {
    const end = runs[at + 1];
    for (let first = runs[at], next = first + 1; next <= end; next++) {
      if (next < end && !(cmp(keys[order[next]], keys[order[first]]) > 0)) continue;
      if (next - first > 1) ties.push(first, next);
      first = next;
    }
  }
  return ties;
}

function sortRange(order: number[], start: number, end: number, column: SortColumn): void {
  if (column.kind !== 'other') return sortAlike(order, start, end, column);

  mergeSort(order, start, end, column);
}
