// Sorts indices, one key at a time, so that each column of keys gets the method that suits its kind and its length.
import { insertionSort, MAX_SHORT_RANGE } from './insertionSort';
import { mergeSort } from './mergeSort';
import { MIN_RADIX_ITEMS, presortNumbers } from './presortNumbers';
import { sortStrings } from './sortStrings';
import type { SortColumn } from './toColumn';

/** The indices of the items in stable sorted order. Later columns break ties. */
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
  if (column.kind === 'numbers') sortNumbers(order, start, end, column);
  else if (column.kind === 'strings') sortStrings(order, start, end, column);
  else mergeSort(order, start, end, column);
}

function sortNumbers(order: number[], start: number, end: number, column: SortColumn): void {
  const length = end - start;
  if (length <= MAX_SHORT_RANGE) return insertionSort(order, start, end, column);
  if (length < MIN_RADIX_ITEMS) return mergeSort(order, start, end, column);

  const distances = presortNumbers(order, start, end, column.keys, column.sign);
  // Only keys whose distances were rounded to the same float can still be out of order.
  for (let first = 0, next = 1; next <= length; next++) {
    if (next < length && distances[first] === distances[next]) continue;
    if (next - first > 1) mergeSort(order, start + first, start + next, column);
    first = next;
  }
}
