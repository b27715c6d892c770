import { assertIterable } from '../internal/checks/collections';
import { roundRobin } from '../internal/iteration/roundRobin';

/**
 * Yields one item from each input in turn, until all are used up.
 *
 * Unlike {@link iter.concat}, it gives every input its share even when one is endless. O(1) per item.
 *
 * @param iterables - The inputs, in the order of their turns.
 * @returns All their items.
 * @example
 * [...iter.interleave([1, 2, 3], 'a')]; // => [1, 'a', 2, 3]
 */
export function interleave<T extends unknown[]>(
  ...iterables: { [K in keyof T]: Iterable<T[K]> }
): IterableIterator<T[number]>;
export function interleave(...iterables: readonly Iterable<unknown>[]): IterableIterator<unknown> {
  for (const iterable of iterables) assertIterable('iter.interleave', iterable, 'each input');

  return roundRobin(iterables);
}
