import { assertIterable } from '../internal/checks/collections';
import { roundRobin } from '../internal/iteration/roundRobin';

/**
 * Takes one item from each input in turn, until all are used up.
 *
 * An input that runs out is passed over, so nothing is lost and nothing is padded. O(n).
 *
 * @param iterables - The inputs, in the order of their turns.
 * @returns All their items.
 * @keywords alternate, round robin, weave, take turns
 * @example
 * interleave([1, 2, 3], ['a'], [true, false]); // => [1, 'a', true, 2, false, 3]
 */
export function interleave<T extends unknown[]>(
  ...iterables: { [K in keyof T]: Iterable<T[K]> }
): T[number][];
export function interleave(...iterables: readonly Iterable<unknown>[]): unknown[] {
  for (const iterable of iterables) assertIterable('interleave', iterable, 'each input');

  return [...roundRobin(iterables)];
}
