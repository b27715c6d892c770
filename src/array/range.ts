import { assertRange, rangeLength } from '../internal/iteration/ranges';
import { isCallbackArray, isCallbackIndex } from '../internal/names/callbackArguments';
import { assertFits } from './internal/assertFits';

/**
 * Lists evenly spaced numbers, up to an end that is never included.
 *
 * With one argument it counts from 0. It counts down only with a negative step, so `range(n, 0)` and `range(-n)`
 * are empty, unlike in lodash. A number that falls short of `end` only through rounding is left out too. Over 100
 * million numbers throw a `RangeError`: use {@link iter.range} for those. O(n).
 *
 * @param start - The first number.
 * @param end - The number to stop before. {@link rangeInclusive} includes it.
 * @param step - The distance between numbers, by default 1: finite, and not 0.
 * @returns The numbers, or `[]` if the step leads away from `end`.
 * @keywords sequence of numbers, numbers from to, count up, arange, iota
 * @example
 * range(4); // => [0, 1, 2, 3]
 * range(10, 0, -4); // => [10, 6, 2]
 * range(0, 2.1, 0.3).length; // => 7
 */
export function range(end: number): number[];
export function range(start: number, end: number, step?: number): number[];
export function range(start: number, end?: number, step = 1): number[] {
  if (isCallbackIndex(end) && isCallbackArray(step)) return range(start);
  if (end === undefined) {
    end = start;
    start = 0;
  }
  assertRange('range', start, end, step);
  const length = rangeLength(start, end, step);
  assertFits('range', length);

  // Each number is multiplied out, so that rounding cannot pile up.
  const numbers = new Array<number>(length);
  for (let index = 0; index < length; index++) numbers[index] = start + index * step;
  return numbers;
}
