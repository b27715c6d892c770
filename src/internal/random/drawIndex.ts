import { assertFraction } from './assertFraction';

/** A random integer from 0 up to, but not including, `size`. */
export function drawIndex(caller: string, random: () => number, size: number): number {
  const fraction = random();
  assertFraction(caller, fraction);
  return Math.floor(fraction * size);
}
