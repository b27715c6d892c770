import { assertArray } from '../internal/checks/collections';
import { isCallbackIndex } from '../internal/names/callbackArguments';
import { assertRandom, shuffleFront } from '../internal/random/draw';

/**
 * Puts the items of an array in a random order, with every order equally likely.
 *
 * From the same random numbers it makes the same order as {@link shuffle}. O(n) time and O(1) memory.
 *
 * @param array - The array to change.
 * @param random - Gives numbers in [0, 1), as `Math.random` does.
 * @returns The same array.
 * @keywords randomize an array, Fisher-Yates, random.shuffle, shuffle a deck
 * @example
 * const deck = [1, 2, 3, 4];
 * shuffleInPlace(deck, () => 0.5);
 * deck; // => [3, 1, 4, 2]
 */
export function shuffleInPlace<T = any>(array: T[], random: () => number = Math.random): T[] {
  if (arguments.length === 3 && isCallbackIndex(random)) return shuffleInPlace(array);
  assertArray('shuffleInPlace', array);
  assertRandom('shuffleInPlace', random);

  return shuffleFront('shuffleInPlace', array, array.length - 1, random);
}
