import { assertIterable } from '../internal/checks/collections';
import { isCallbackIndex } from '../internal/names/callbackArguments';
import { assertFraction, assertRandom } from '../internal/random/draw';

/**
 * Puts items in a random order, with every order equally likely.
 *
 * For an order that can be repeated, pass a {@link seededRandom}. O(n).
 *
 * @param items - The items to shuffle.
 * @param random - Gives numbers in [0, 1), as `Math.random` does.
 * @returns A shuffled copy.
 * @keywords randomize order, mix, scramble, Fisher-Yates
 * @example
 * shuffle([1, 2, 3, 4]).length; // => 4
 * shuffle([1, 2, 3, 4], () => 0.5); // => [3, 1, 4, 2]
 */
export function shuffle<T = any>(items: Iterable<T>, random: () => number = Math.random): T[] {
  if (arguments.length === 3 && isCallbackIndex(random)) return shuffle(items);
  assertIterable('shuffle', items);
  assertRandom('shuffle', random);

  // Fisher-Yates: each place in turn gets one of the items that have no place yet.
  const copy = [...items];
  const { length } = copy;
  for (let index = 0; index < length - 1; index++) {
    const fraction = random();
    assertFraction('shuffle', fraction);
    const chosen = index + Math.floor(fraction * (length - index));
    const item = copy[chosen]!;
    copy[chosen] = copy[index]!;
    copy[index] = item;
  }
  return copy;
}
