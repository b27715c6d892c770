import { asArray } from '../internal/iteration/asArray';
import { assertFunction } from '../internal/checks/assertFunction';
import { drawIndex } from '../internal/random/drawIndex';

/**
 * Picks one item at random, each with the same chance.
 *
 * For several different items, use {@link sampleSize}. O(1) on an array, and O(n) on any other iterable.
 *
 * @param items - The items to pick from.
 * @param random - Gives numbers in [0, 1), as `Math.random` does.
 * @returns The item, or `undefined` when there is none.
 * @example
 * sample(['rye', 'oat', 'corn'], () => 0.5); // => 'oat'
 * sample([]); // => undefined
 */
export function sample<T>(items: Iterable<T>, random: () => number = Math.random): T | undefined {
  assertFunction('sample', random, 'random');
  const array = asArray('sample', items);
  return array[drawIndex('sample', random, array.length)];
}
