import { rangeError } from '../errors/errors';

/**
 * The end may be infinite, for a range that is endless or empty.
 * @snippet keep
 */
export function assertRange(caller: string, start: number, end: number, step: number): void {
  if (!Number.isFinite(start)) throw rangeError(caller, 'start must be a finite number', start);
  if (typeof end !== 'number' || Number.isNaN(end)) throw rangeError(caller, 'end must be a number', end);
  if (!Number.isFinite(step) || step === 0) throw rangeError(caller, 'step must be finite and not 0', step);
}

/** Counts the numbers `start + index * step` that come before `end`, by more than rounding. */
export function rangeLength(start: number, end: number, step: number): number {
  const steps = (end - start) / step;
  const nearest = Math.round(steps);
  return nearest > 0 && landsOnEnd(start, end, step, nearest) ? nearest : Math.max(Math.ceil(steps), 0);
}

/** Whether the number at `index` is `end`, or misses it only through rounding. */
export function landsOnEnd(start: number, end: number, step: number, index: number): boolean {
  // Integers add up exactly. Fractions may be off in their last place, but never by a visible part of a step.
  const isExact = index === 0 || (Number.isSafeInteger(start) && Number.isSafeInteger(step));
  const rounding = 2 * Number.EPSILON * (Math.abs(start) + Math.abs(end));
  const slack = isExact ? 0 : Math.min(rounding, Math.abs(step) / 1000);
  return Math.abs(start + index * step - end) <= slack;
}
