import { rangeError } from '../internal/errors/errors';

/**
 * Yields evenly spaced numbers without end.
 *
 * Each is `start + index * step`, so a fractional step does not drift. O(1) each.
 *
 * @param start - The first number, which must be finite.
 * @param step - The distance between numbers: finite, not 0, and negative to count down.
 * @returns An endless iterator. Cut it short with {@link iter.take} or a `break`.
 * @keywords infinite counter, natural numbers, id generator, itertools.count
 * @example
 * const ids = iter.countFrom(100, 10);
 * [ids.next().value, ids.next().value]; // => [100, 110]
 */
export function countFrom(start = 0, step = 1): IterableIterator<number> {
  if (!Number.isFinite(start)) throw rangeError('iter.countFrom', 'start must be a finite number', start);
  if (!Number.isFinite(step) || step === 0)
    throw rangeError('iter.countFrom', 'step must be finite and not 0', step);

  return countOn(start, step);
}

function* countOn(start: number, step: number): Generator<number, void> {
  for (let index = 0; ; index++) yield start + index * step;
}
