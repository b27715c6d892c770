import { assertRange, landsOnEnd, rangeLength } from '../internal/iteration/ranges';

/**
 * Yields evenly spaced numbers, up to and including an end.
 *
 * A step that lands on `end`, give or take rounding, gives exactly `end`. O(1) each.
 *
 * @param start - The first number.
 * @param end - The furthest number allowed. It may be infinite.
 * @param step - The distance between numbers: finite, not 0, and negative to count down.
 * @returns The numbers, and none if the step leads away from `end`.
 * @example
 * [...iter.rangeInclusive(3, 1, -1)]; // => [3, 2, 1]
 * [...iter.rangeInclusive(0, 0.3, 0.1)]; // => [0, 0.1, 0.2, 0.3]
 */
export function rangeInclusive(start: number, end: number, step = 1): IterableIterator<number> {
  assertRange('iter.rangeInclusive', start, end, step);

  return countThrough(start, end, step);
}

/** Each number is multiplied out, so that rounding cannot pile up. */
function* countThrough(start: number, end: number, step: number): Generator<number, void> {
  const before = rangeLength(start, end, step);
  for (let index = 0; index < before; index++) yield start + index * step;
  if (landsOnEnd(start, end, step, before)) yield end;
}
