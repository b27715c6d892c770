import { rangeError, typeError } from '../errors/errors';

/** A random integer from 0 up to, but not including, `size`. */
export function drawIndex(caller: string, random: () => number, size: number): number {
  const fraction = random();
  assertFraction(caller, fraction);
  return Math.floor(fraction * size);
}

/** Fills the first `places` of an array with a random choice of its items, in random order (Fisher-Yates). */
export function shuffleFront<T>(caller: string, array: T[], places: number, random: () => number): T[] {
  const { length } = array;
  for (let index = 0; index < places; index++) {
    const chosen = index + drawIndex(caller, random, length - index);
    const item = array[chosen]!;
    array[chosen] = array[index]!;
    array[index] = item;
  }
  return array;
}

export function assertRandom(
  caller: string,
  random: unknown,
  advice = 'for a seed, pass seededRandom(seed)',
): void {
  if (typeof random !== 'function') throw typeError(caller, 'random must be a function', random, advice);
}

/** A number from outside the range of `Math.random` would lose items or invent them. */
export function assertFraction(caller: string, fraction: number): void {
  if (!(fraction >= 0 && fraction < 1)) {
    throw rangeError(caller, 'random must give a number in [0, 1)', fraction);
  }
}
