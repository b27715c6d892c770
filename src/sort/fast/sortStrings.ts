// A stable radix sort from the first code unit on. It reads a shared start once for each string, not once for each
// comparison.
import { mergeSort } from '../internal/mergeSort';
import type { SortColumn } from '../internal/toColumn';
import { insertionSort, MAX_SHORT_RANGE, unitAt } from './insertionSort';

/** Keys that each pass splits badly, as `a`, `aa`, `aaa` and so on, are merged after this many. It bounds the stack. */
export const MAX_PASSES = 24;
/** A range may have a bucket for each item, or else this many, which is enough for ASCII. */
const MIN_BUCKETS = 128;
/** From this length on, the engine's search confirms a shared start sooner than a loop does. */
const MIN_SEARCHED_UNITS = 8;

/** Stably sorts a range of indices whose keys are strings or missing. */
export function sortStrings(order: number[], start: number, end: number, column: SortColumn): void {
  const missing: number[] = [];
  let textEnd = start;
  for (let at = start; at < end; at++) {
    if (typeof column.keys[order[at]] === 'string') order[textEnd++] = order[at];
    else missing.push(order[at]);
  }
  for (let at = textEnd; at < end; at++) order[at] = missing[at - textEnd];
  mergeSort(order, textEnd, end, column);
  sortFrom(order, start, textEnd, column, 0, 0);
}

/** Sorts a range of strings that agree before `known`, by the first code unit in which they do not. */
function sortFrom(
  order: number[],
  start: number,
  end: number,
  column: SortColumn,
  known: number,
  passes: number,
): void {
  const keys = column.keys as readonly string[];
  const offset = firstDifference(order, start, end, keys, known);
  if (offset < 0) return;
  if (end - start <= MAX_SHORT_RANGE) return insertionSort(order, start, end, column, offset);
  if (passes === MAX_PASSES) return mergeSort(order, start, end, column);

  const indices = order.slice(start, end);
  const units = Array<number>(indices.length);
  let lowest = 0x10000;
  let highest = -0x10000;
  for (let at = 0; at < indices.length; at++) {
    const unit = (column.sign * unitAt(keys[indices[at]], offset)) | 0;
    units[at] = unit;
    lowest = Math.min(lowest, unit);
    highest = Math.max(highest, unit);
  }
  // In a large alphabet, neighbouring code units share a bucket, which the next pass splits.
  let shift = 0;
  while ((highest - lowest) >> shift > Math.max(indices.length, MIN_BUCKETS)) shift++;

  // Each bucket's size becomes its start, and then, as it fills, its end.
  const bounds = Array<number>(((highest - lowest) >> shift) + 2).fill(0);
  bounds[0] = start;
  for (let at = 0; at < units.length; at++) bounds[((units[at] - lowest) >> shift) + 1]++;
  for (let bucket = 1; bucket < bounds.length; bucket++) bounds[bucket] += bounds[bucket - 1];
  for (let at = 0; at < units.length; at++) order[bounds[(units[at] - lowest) >> shift]++] = indices[at];

  const agreed = shift === 0 ? offset + 1 : offset;
  for (let bucket = 0, from = start; from < end; from = bounds[bucket++]) {
    if (bounds[bucket] - from > 1) sortFrom(order, from, bounds[bucket], column, agreed, passes + 1);
  }
}

/** The first offset from `known` on at which the strings of a range differ, or -1 if they are all equal. */
function firstDifference(
  order: number[],
  start: number,
  end: number,
  keys: readonly string[],
  known: number,
): number {
  const first = keys[order[start]];
  let shared = -1;
  let prefix = '';
  for (let at = start + 1; at < end && shared !== known; at++) {
    const key = keys[order[at]];
    if (key === first || (shared - known > MIN_SEARCHED_UNITS && key.indexOf(prefix) === 0)) continue;
    const limit = Math.min(shared < 0 ? first.length : shared, key.length);
    shared = known;
    while (shared < limit && key.charCodeAt(shared) === first.charCodeAt(shared)) shared++;
    if (shared - known > MIN_SEARCHED_UNITS) prefix = first.slice(0, shared);
  }
  return shared;
}
