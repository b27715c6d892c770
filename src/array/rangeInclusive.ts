import { assertRange, landsOnEnd, rangeLength } from '../internal/iteration/ranges';
import { assertFits } from './internal/assertFits';

/**
 * Lists evenly spaced numbers, up to and including an end.
 *
 * When a step lands on `end`, give or take rounding, the last number is exactly `end`. Otherwise it is the last
 * one before it. Over 100 million numbers throw a `RangeError`: use {@link iter.rangeInclusive} for those. O(n).
 *
 * @param start - The first number.
 * @param end - The furthest number allowed.
 * @param step - The distance between numbers: finite, not 0, and negative to count down.
 * @returns The numbers, or `[]` if the step leads away from `end`.
 * @keywords closed range, from 1 to n, numbers through, seq
 * @example
 * rangeInclusive(1, 3); // => [1, 2, 3]
 * rangeInclusive(0, 0.3, 0.1); // => [0, 0.1, 0.2, 0.3]
 * rangeInclusive(0, 5, 2); // => [0, 2, 4]
 */
export function rangeInclusive(start: number, end: number, step = 1): number[] {
  assertRange('rangeInclusive', start, end, step);
  const before = rangeLength(start, end, step);
  const length = landsOnEnd(start, end, step, before) ? before + 1 : before;
  assertFits('rangeInclusive', length);

  // Each number is multiplied out, so that rounding cannot pile up.
  const numbers = new Array<number>(length);
  for (let index = 0; index < length; index++) numbers[index] = index < before ? start + index * step : end;
  return numbers;
}
