import { rangeError } from '../errors/rangeError';

/** @snippet keep */
export function assertSize(caller: string, value: number, name = 'size'): void {
  if (!Number.isInteger(value) || value < 1) {
    throw rangeError(caller, `${name} must be a positive integer`, value);
  }
}
