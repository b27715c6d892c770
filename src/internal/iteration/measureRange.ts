import { rangeError } from '../errors/rangeError';

/**
 * Counts the values `start + index * step` that come before `end`, and tells whether the next one lands on `end`.
 * A value that misses `end` only through rounding counts as landing on it.
 */
export function measureRange(
  caller: string,
  start: number,
  end: number,
  step: number,
): [length: number, landsOnEnd: boolean] {
  if (!Number.isFinite(start)) throw rangeError(caller, 'start must be a finite number', start);
  if (typeof end !== 'number' || Number.isNaN(end)) throw rangeError(caller, 'end must be a number', end);
  if (!Number.isFinite(step) || step === 0) throw rangeError(caller, 'step must be finite and not 0', step);

  // Integers add up exactly. Otherwise each argument, the product and the sum may be off in their last place, but
  // a miss by a visible part of a step is never put down to that.
  const isExact = Number.isSafeInteger(start) && Number.isSafeInteger(step);
  const rounding = 2 * Number.EPSILON * (Math.abs(start) + Math.abs(end));
  const slack = isExact ? 0 : Math.min(rounding, Math.abs(step) / 1000);

  const steps = (end - start) / step;
  const nearest = Math.round(steps);
  if (nearest > 0 && Math.abs(start + nearest * step - end) <= slack) return [nearest, true];
  return [Math.max(Math.ceil(steps), 0), start === end];
}
