import { measureRange } from '../internal/iteration/measureRange';
import { assertFits } from './internal/assertFits';
import { progression } from './internal/progression';

/**
 * Lists evenly spaced numbers, up to an end that is never included.
 *
 * With one argument it counts from 0. It counts down only with a negative step, so `range(n, 0)` is empty. A
 * number that falls short of `end` only through rounding is left out too. Over 100 million numbers throw a
 * `RangeError`: use {@link iter.range} for those. O(n).
 *
 * @param start - The first number.
 * @param end - The number to stop before. {@link rangeInclusive} includes it.
 * @param step - The distance between numbers, by default 1: finite, and not 0.
 * @returns The numbers, or `[]` if the step leads away from `end`.
 * @example
 * range(4); // => [0, 1, 2, 3]
 * range(10, 0, -4); // => [10, 6, 2]
 * range(0, 2.1, 0.3).length; // => 7
 */
export function range(end: number): number[];
export function range(start: number, end: number, step?: number): number[];
export function range(start: number, end?: number, step = 1): number[] {
  if (end === undefined) [start, end] = [0, start];
  const [length] = measureRange('range', start, end, step);
  assertFits('range', length);
  return progression(start, step, length);
}
