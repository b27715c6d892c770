import { assertIterable } from '../internal/checks/collections';
import { isCallbackIndex } from '../internal/names/callbackArguments';
import { assertRandom, drawIndex } from '../internal/random/draw';

/**
 * Picks one item at random, each with the same chance.
 *
 * For several different items, use {@link sampleSize}. O(1) on an array, and O(n) on any other iterable.
 *
 * @param items - The items to pick from.
 * @param random - Gives numbers in [0, 1), as `Math.random` does.
 * @returns The item, or `undefined` when there is none.
 * @keywords random element, pick one, random.choice, draw
 * @example
 * sample(['rye', 'oat', 'corn'], () => 0.5); // => 'oat'
 * sample([]); // => undefined
 */
export function sample<T = any>(items: Iterable<T>, random: () => number = Math.random): T | undefined {
  if (arguments.length === 3 && isCallbackIndex(random)) return sample(items);
  assertIterable('sample', items);
  assertRandom('sample', random, 'for several items, use sampleSize');

  const array: readonly T[] = Array.isArray(items) ? items : [...items];
  return array[drawIndex('sample', random, array.length)];
}
