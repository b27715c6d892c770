// A radix sort, which takes linear time.
import { mergeSort } from '../internal/mergeSort';
import type { SortColumn } from '../internal/toColumn';

/** Below this many items, clearing and summing the buckets costs more than comparing does. */
export const MIN_RADIX_ITEMS = 256;

const DIGIT_BITS = 11;
const MAX_DIGIT = 2047;

/** Stably sorts a range of indices whose keys are numbers, bigints or missing. */
export function sortNumbers(order: number[], start: number, end: number, column: SortColumn): void {
  const length = end - start;
  if (length < MIN_RADIX_ITEMS) return mergeSort(order, start, end, column);

  const distances = presortNumbers(order, start, end, column.keys, column.sign);
  // Only keys whose distances were rounded to the same float can still be out of order.
  for (let first = 0, next = 1; next <= length; next++) {
    if (next < length && distances[first] === distances[next]) continue;
    if (next - first > 1) mergeSort(order, start + first, start + next, column);
    first = next;
  }
}

/**
 * Brings indices almost into the order of their keys, which are numbers, bigints or missing. It sorts each key's
 * distance from the lowest, rounded to a 32-bit float, whose bits ascend as it does. Equal distances keep their
 * order, so a stable sort of each run of them can finish the job.
 *
 * `sign` is -1 for descending. The array that it gives starts with the bits of the distances, in their new order.
 */
export function presortNumbers(
  order: number[],
  start: number,
  end: number,
  keys: readonly unknown[],
  sign: number,
): Int32Array {
  const length = end - start;
  let lowest = Infinity;
  for (let at = start; at < end; at++) {
    const number = sign * toNumber(keys[order[at]]);
    if (number < lowest && number > -Infinity) lowest = number;
  }
  // Each index lies beside its distance, so that moving them both touches one place in memory.
  const pairs = new Int32Array(2 * length);
  const distances = new Float32Array(pairs.buffer);
  for (let at = 0; at < length; at++) {
    const distance = sign * toNumber(keys[order[start + at]]) - lowest;
    distances[2 * at] = Number.isNaN(distance) ? Infinity : Math.max(distance, 0);
    pairs[2 * at + 1] = order[start + at];
  }

  const sorted = new Int32Array(2 * length);
  const starts = new Int32Array(MAX_DIGIT + 2);
  sortByDigit(pairs, sorted, starts, 0);
  sortByDigit(sorted, pairs, starts, DIGIT_BITS);
  sortByDigit(pairs, sorted, starts, 2 * DIGIT_BITS);
  for (let at = 0; at < length; at++) {
    pairs[at] = sorted[2 * at];
    order[start + at] = sorted[2 * at + 1];
  }
  return pairs;
}

function sortByDigit(source: Int32Array, target: Int32Array, starts: Int32Array, shift: number): void {
  starts.fill(0);
  for (let at = 0; at < source.length; at += 2) starts[((source[at] >> shift) & MAX_DIGIT) + 1] += 2;
  for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
  for (let at = 0; at < source.length; at += 2) {
    const digit = (source[at] >> shift) & MAX_DIGIT;
    const slot = starts[digit];
    starts[digit] = slot + 2;
    target[slot] = source[at];
    target[slot + 1] = source[at + 1];
  }
}

/** The nearest number to a key, or `NaN` for a missing one. */
function toNumber(key: unknown): number {
  return typeof key === 'number' ? key : Number(key ?? NaN);
}
