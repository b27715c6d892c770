import { rangeError } from '../errors/rangeError';

/** Accepts an integer of either sign. The infinities pass too, as positions beyond either end. */
export function assertInteger(caller: string, value: number, name = 'index'): void {
  if (typeof value !== 'number' || Math.floor(value) !== value) {
    throw rangeError(caller, `${name} must be an integer`, value);
  }
}
