import { assertRange, rangeLength } from '../internal/iteration/ranges';
import { isCallbackArray, isCallbackIndex } from '../internal/names/callbackArguments';

/**
 * Yields evenly spaced numbers, up to an end that is never included.
 *
 * With one argument it counts from 0.
 * It gives the numbers of {@link range} without building an array, so there is no limit to how many. O(1) each.
 *
 * @param start - The first number. When it is the only argument, it is the end, and counting starts from 0.
 * @param end - The number to stop before. It may be infinite.
 * @param step - The distance between numbers, by default 1: finite, not 0, and negative to count down.
 * @returns The numbers, and none if the step leads away from `end`.
 * @example
 * [...iter.range(3)]; // => [0, 1, 2]
 * const [first, second] = iter.range(5, 1e15, 10);
 * [first, second]; // => [5, 15]
 */
export function range(start: number, end?: number, step = 1): IterableIterator<number> {
  if (isCallbackIndex(end) && isCallbackArray(step)) return range(start);
  if (end === undefined) [start, end] = [0, start];
  assertRange('iter.range', start, end, step);

  return countUp(start, step, rangeLength(start, end, step));
}

/** Each number is multiplied out, so that rounding cannot pile up. */
function* countUp(start: number, step: number, length: number): Generator<number, void> {
  for (let index = 0; index < length; index++) yield start + index * step;
}
