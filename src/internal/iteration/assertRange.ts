import { rangeError } from '../errors/rangeError';

/**
 * The end may be infinite, for a range that is endless or empty.
 * @snippet keep
 */
export function assertRange(caller: string, start: number, end: number, step: number): void {
  if (!Number.isFinite(start)) throw rangeError(caller, 'start must be a finite number', start);
  if (typeof end !== 'number' || Number.isNaN(end)) throw rangeError(caller, 'end must be a number', end);
  if (!Number.isFinite(step) || step === 0) throw rangeError(caller, 'step must be finite and not 0', step);
}
