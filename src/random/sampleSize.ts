import { asArray } from '../internal/iteration/asArray';
import { assertCount } from '../internal/checks/assertCount';
import { assertFunction } from '../internal/checks/assertFunction';
import { shuffleFront } from '../internal/random/shuffleFront';
import { MIN_SPARSE_RATIO, sampleSparsely } from './internal/sampleSparsely';

/**
 * Picks several items at random, never the same position twice.
 *
 * Every choice of items, and every order of them, is equally likely. O(count) on an array, and O(n) on any other
 * iterable.
 *
 * @param items - The items to pick from.
 * @param count - How many to pick. With fewer items than that, all of them are picked.
 * @param random - Gives numbers in [0, 1), as `Math.random` does.
 * @returns The items, in the order that they were drawn.
 * @example
 * sampleSize([1, 2, 3, 4, 5], 2, () => 0.5); // => [3, 4]
 * sampleSize([1, 2], 10).length; // => 2
 */
export function sampleSize<T>(items: Iterable<T>, count: number, random: () => number = Math.random): T[] {
  assertCount('sampleSize', count);
  assertFunction('sampleSize', random, 'random');
  const array = asArray('sampleSize', items);
  if (array.length >= count * MIN_SPARSE_RATIO) return sampleSparsely('sampleSize', array, count, random);
  const places = Math.min(count, array.length);
  return shuffleFront('sampleSize', [...array], places, random).slice(0, places);
}
