import { countUp } from './internal/countUp';

/**
 * Yields evenly spaced numbers without end.
 *
 * Each is `start + index * step`, so a fractional step does not drift. O(1) each.
 *
 * @param start - The first number, which must be finite.
 * @param step - The distance between numbers: finite, not 0, and negative to count down.
 * @returns An endless iterator. Cut it short with {@link iter.take} or a `break`.
 * @example
 * const ids = iter.countFrom(100, 10);
 * [ids.next().value, ids.next().value]; // => [100, 110]
 */
export function countFrom(start = 0, step = 1): IterableIterator<number> {
  if (!Number.isFinite(start) || !Number.isFinite(step) || step === 0) {
    const got = `${start} (${typeof start}) and ${step} (${typeof step})`;
    throw new RangeError(`iter.countFrom: start and step must be finite, and step not 0, got ${got}`);
  }
  return countUp(start, step, Infinity);
}
