import { assertIterable } from '../internal/checks/collections';
import { assertFits } from './internal/assertFits';

/**
 * Lists every way to choose one item from each input.
 *
 * The order is that of nested loops, with the last input innermost. The work is combinatorial, O(k · n₁ · … · nₖ)
 * for k inputs. A result of over 100 million items, tuples included, throws a `RangeError`: use
 * {@link iter.cartesianProduct} for those.
 *
 * @param iterables - The choices for each place in a tuple.
 * @returns The tuples: none if an input is empty, and one empty tuple for no inputs.
 * @keywords cross product, cross join, all pairs, xprod, itertools.product, variants
 * @example
 * cartesianProduct(['S', 'L'], [1, 2]); // => [['S', 1], ['S', 2], ['L', 1], ['L', 2]]
 */
export function cartesianProduct<T extends unknown[]>(...iterables: { [K in keyof T]: Iterable<T[K]> }): T[];
export function cartesianProduct(...iterables: readonly Iterable<unknown>[]): unknown[][] {
  for (const iterable of iterables) assertIterable('cartesianProduct', iterable, 'each input');

  const arrays = iterables.map((iterable) => [...iterable]);
  if (arrays.some((array) => array.length === 0)) return [];
  const count = arrays.reduce((product, array) => product * array.length, 1);
  assertFits('cartesianProduct', count * (arrays.length + 1));

  const tuples: unknown[][] = [];
  const picks = arrays.map(() => 0);
  while (tuples.length < count) {
    tuples.push(arrays.map((array, place) => array[picks[place]!]));
    // Count like an odometer: a place that runs out starts over, and moves the one before it on.
    let place = arrays.length - 1;
    while (place >= 0 && ++picks[place]! === arrays[place]!.length) picks[place--] = 0;
  }
  return tuples;
}
