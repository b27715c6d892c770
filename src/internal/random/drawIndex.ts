import { drawFraction } from './drawFraction';

/** A random integer from 0 up to, but not including, `size`. */
export function drawIndex(caller: string, random: () => number, size: number): number {
  return (drawFraction(caller, random) * size) >>> 0;
}
