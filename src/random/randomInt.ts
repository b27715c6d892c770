import { rangeError } from '../internal/errors/errors';
import { assertRandom, drawIndex } from '../internal/random/draw';
import { smallOffset } from './fast/randomInt';

/**
 * Picks a whole number from `min` to `max`, both included, each with the same chance.
 *
 * Unlike `Math.floor(Math.random() * n)`, it favours no number and skips none, however wide the range. For that it
 * may call `random` more than once. Unlike lodash's `random`, it needs both ends and gives no fractions. O(1).
 *
 * @param min - The lowest result: a safe integer.
 * @param max - The highest result: a safe integer, and at least `min`.
 * @param random - Gives numbers in [0, 1), as `Math.random` does.
 * @returns The number.
 * @keywords random number between, roll a die, randint, randomInteger, rand.IntN
 * @example
 * randomInt(1, 6, () => 0.5); // => 4
 * randomInt(7, 7); // => 7
 * randomInt(6, 1); // => throws RangeError
 */
export function randomInt(min: number, max: number, random: () => number = Math.random): number {
  if (!Number.isSafeInteger(min)) throw rangeError('randomInt', 'min must be a safe integer', min);
  if (!Number.isSafeInteger(max) || max < min) {
    throw rangeError(
      'randomInt',
      'max must be a safe integer >= min',
      max,
      'write randomInt(lowest, highest)',
    );
  }
  assertRandom('randomInt', random);
  const firstWord = drawIndex('randomInt', random, 2 ** 32);
  const offset = smallOffset(firstWord, max - min + 1);
  if (offset !== undefined) return min + offset;

  // The draws are the digits of one fraction, 32 bits each, which is scaled by the span. More are drawn while they
  // could still change the whole part. The limit is for a source that repeats itself on the border of two numbers.
  const span = BigInt(max) - BigInt(min) + 1n;
  let scaled = BigInt(firstWord) * span;
  let bits = 32n;
  while (bits < 128n && scaled >> bits !== (scaled + span - 1n) >> bits) {
    scaled = (scaled << 32n) + BigInt(drawIndex('randomInt', random, 2 ** 32)) * span;
    bits += 32n;
  }
  return Number(BigInt(min) + (scaled >> bits));
}
