import { assertIterable } from '../internal/checks/collections';
import { assertCount } from '../internal/checks/numbers';
import { assertRandom, shuffleFront } from '../internal/random/draw';
import { MIN_SPARSE_RATIO, sampleSparsely } from './fast/sampleSize';

/**
 * Picks several items at random, never the same position twice.
 *
 * Every choice of items, and every order of them, is equally likely. O(n).
 *
 * @param items - The items to pick from.
 * @param count - How many to pick. With fewer items than that, all of them are picked.
 * @param random - Gives numbers in [0, 1), as `Math.random` does.
 * @returns The items, in the order that they were drawn.
 * @remarks
 * A long array is not copied, so the time is then O(count).
 * @keywords pick n random, random subset, without replacement, random.sample, lottery
 * @example
 * sampleSize([1, 2, 3, 4, 5], 2, () => 0.5); // => [3, 4]
 * sampleSize([1, 2], 10).length; // => 2
 */
export function sampleSize<T = any>(
  items: Iterable<T>,
  count: number,
  random: () => number = Math.random,
): T[] {
  assertIterable('sampleSize', items);
  assertCount('sampleSize', count);
  assertRandom('sampleSize', random);
  if (Array.isArray(items) && items.length >= count * MIN_SPARSE_RATIO)
    return sampleSparsely(items, count, random);

  const copy = [...items];
  const places = Math.min(count, copy.length);
  return shuffleFront('sampleSize', copy, places, random).slice(0, places);
}
