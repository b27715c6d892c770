import { rangeError } from '../errors/rangeError';

/** A time in milliseconds. `Infinity` is a wait that never ends. */
export function assertDuration(caller: string, value: number, name = 'wait'): void {
  if (typeof value !== 'number' || !(value >= 0)) {
    throw rangeError(caller, `${name} must be a number of milliseconds >= 0`, value);
  }
}
