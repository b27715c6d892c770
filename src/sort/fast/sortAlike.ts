// Keys of one kind can be sorted without comparing them. By radix that has 1.4 to 1.8 times the speed of the merge sort
// on 1,000 numbers or strings, and 2.2 to 2.5 times on 100,000. Sorting the small buckets of strings by insertion
// is 1.3 to 1.8 times as fast as taking the radix sort to the end.
import type { SortColumn } from '../internal/toColumn';
import { sortNumbers } from './sortNumbers';
import { sortStrings } from './sortStrings';

/** Stably sorts a range of indices whose keys are all numbers or all strings, apart from missing ones. */
export function sortAlike(order: number[], start: number, end: number, column: SortColumn): void {
  if (column.kind === 'strings') sortStrings(order, start, end, column);
  else sortNumbers(order, start, end, column);
}
