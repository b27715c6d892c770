import { rangeError } from '../errors/rangeError';

/** A number from outside the range of `Math.random` would lose items or invent them. */
export function assertFraction(caller: string, fraction: number): void {
  if (!(fraction >= 0 && fraction < 1)) {
    throw rangeError(caller, 'random must give a number in [0, 1)', fraction);
  }
}
