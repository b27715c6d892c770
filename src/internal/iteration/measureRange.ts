import { describeValue } from '../errors/describeValue';

/**
 * Checks a range's arguments, counts the values `start + index * step` that come before `end`, and tells whether
 * the next one lands on `end`. A value that misses `end` only through rounding counts as landing on it.
 */
export function measureRange(
  caller: string,
  start: number,
  end: number,
  step: number,
): [length: number, landsOnEnd: boolean] {
  if (!Number.isFinite(start)) throw badBound(caller, 'start must be a finite number', start);
  if (typeof end !== 'number' || end !== end) throw badBound(caller, 'end must be a number', end);
  if (!Number.isFinite(step) || step === 0) throw badBound(caller, 'step must be finite and not 0', step);

  const steps = (end - start) / step;
  const nearest = Math.round(steps);
  const miss = Math.abs(start + nearest * step - end);
  if (nearest > 0 && (miss === 0 || miss <= roundingSlack(start, end, step))) return [nearest, true];
  return [Math.max(Math.ceil(steps), 0), start === end];
}

/**
 * Integers add up exactly. Otherwise each argument, the product and the sum may be off in their last place, but a
 * miss by a visible part of a step is never put down to that.
 */
function roundingSlack(start: number, end: number, step: number): number {
  if (Number.isSafeInteger(start) && Number.isSafeInteger(step)) return 0;
  return Math.min(2 * Number.EPSILON * (Math.abs(start) + Math.abs(end)), Math.abs(step) / 1000);
}

function badBound(caller: string, rule: string, value: unknown): RangeError {
  return new RangeError(`${caller}: ${rule}, got ${describeValue(value)}`);
}
