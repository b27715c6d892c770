/**
 * Lists evenly spaced numbers, up to an end that is never included.
 *
 * With one argument it counts from 0. It counts down only with a negative step, so `range(3, 0)` is empty. A number that
 * misses the end only by rounding counts as the end, so `range(0, 0.9, 0.3)` has three.
 *
 * @example
 * range(4); // => [0, 1, 2, 3]
 * range(10, 0, -4); // => [10, 6, 2]
 */
export function range(start: number, end?: number, step = 1): number[] {
  if (end === undefined) [start, end] = [0, start];
  if (!Number.isFinite(start) || Number.isNaN(end) || !Number.isFinite(step) || step === 0) {
    throw new RangeError('range: start and step must be finite, end a number, and step not 0');
  }

  let length = Math.ceil((end - start) / step);
  if (length > 1 && !(Number.isSafeInteger(start) && Number.isSafeInteger(step))) {
    // Rounding can leave the last number a hair short of `end`: 3 * 0.3 is less than 0.9.
    const rounding = 2 * Number.EPSILON * (Math.abs(start) + Math.abs(end));
    const gap = Math.abs(start + (length - 1) * step - end);
    if (gap <= Math.min(rounding, Math.abs(step) / 1000)) length--;
  }
  return Array.from({ length }, (_, index) => start + index * step);
}
