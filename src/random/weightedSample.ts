import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import { rangeError } from '../internal/errors/errors';
import { assertFraction, assertRandom } from '../internal/random/draw';

/**
 * Picks one item at random, each with a chance in proportion to its weight.
 *
 * Weights need not add up to 1. A negative one, `NaN` or an infinite total throws a `RangeError`. O(n) time and
 * O(1) memory.
 *
 * @param items - The items to pick from.
 * @param getWeight - Gives a number of at least 0. An item of weight 0 is never picked.
 * @param random - Gives numbers in [0, 1), as `Math.random` does.
 * @returns The item, or `undefined` when no item has a positive weight.
 * @keywords weighted choice, pick by probability, roulette wheel, random.choices, loot table
 * @example
 * const stock = { rye: 1, oat: 8, corn: 0 };
 * weightedSample(Object.keys(stock), (grain) => stock[grain], () => 0.5); // => 'oat'
 */
export function weightedSample<T = any>(
  items: Iterable<T>,
  getWeight: (item: T, index: number) => number,
  random: () => number = Math.random,
): T | undefined {
  assertIterable('weightedSample', items);
  assertFunction('weightedSample', getWeight, 'getWeight');
  assertRandom('weightedSample', random);

  let picked: T | undefined;
  let total = 0;
  let index = 0;
  for (const item of items) {
    const weight = getWeight(item, index++);
    if (typeof weight !== 'number' || weight < 0 || !Number.isFinite(total + weight)) {
      throw rangeError('weightedSample', 'weights must be >= 0 with a finite total', weight);
    }
    if (weight === 0) continue;
    total += weight;
    const fraction = random();
    assertFraction('weightedSample', fraction);
    // Taking over with its share of the total so far leaves each item, in the end, with its share of the whole.
    if (fraction < weight / total) picked = item;
  }
  return picked;
}
