import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { shuffleFront } from '../internal/random/shuffleFront';

/**
 * Puts items in a random order, with every order equally likely.
 *
 * For an order that can be repeated, pass a {@link seededRandom}. O(n).
 *
 * @param items - The items to shuffle.
 * @param random - Gives numbers in [0, 1), as `Math.random` does.
 * @returns A shuffled copy.
 * @example
 * shuffle([1, 2, 3, 4]).length; // => 4
 * shuffle([1, 2, 3, 4], () => 0.5); // => [3, 1, 4, 2]
 */
export function shuffle<T>(items: Iterable<T>, random: () => number = Math.random): T[] {
  assertIterable('shuffle', items);
  assertFunction('shuffle', random, 'random');
  const copy = [...items];
  return shuffleFront('shuffle', copy, copy.length - 1, random);
}
