// GAINS
import type { SortColumn } from '../internal/toColumn';
import { sortNumbers } from './sortNumbers';
import { sortStrings } from './sortStrings';

/** Stably sorts a range of indices whose keys are all numbers or all strings, apart from missing ones. */
export function sortAlike(order: number[], start: number, end: number, column: SortColumn): void {
  if (column.kind === 'strings') sortStrings(order, start, end, column);
  else sortNumbers(order, start, end, column);
}
