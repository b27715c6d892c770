import { asArray } from '../internal/iteration/asArray';
import { productRows } from '../internal/combinatorics/productRows';
import { assertFits } from './internal/assertFits';
import { poolOf } from './internal/poolOf';

/**
 * Lists every way to choose one item from each input.
 *
 * The order is that of nested loops, with the last input innermost. The work is combinatorial, O(k · n₁ · … · nₖ)
 * for k inputs. A result of over 100 million items, tuples included, throws a `RangeError`: use
 * {@link iter.cartesianProduct} for those.
 *
 * @param iterables - The choices for each place in a tuple.
 * @returns The tuples: none if an input is empty, and one empty tuple for no inputs.
 * @example
 * cartesianProduct(['S', 'L'], [1, 2]); // => [['S', 1], ['S', 2], ['L', 1], ['L', 2]]
 */
export function cartesianProduct<T extends unknown[]>(
  ...iterables: { readonly [K in keyof T]: Iterable<T[K]> }
): T[];
export function cartesianProduct(...iterables: readonly Iterable<unknown>[]): unknown[][] {
  const arrays = iterables.map((iterable) => asArray('cartesianProduct', iterable));
  const count = arrays.reduce((product, array) => product * array.length, 1);
  assertFits('cartesianProduct', count * (arrays.length + 1));
  return [...productRows(arrays.map(poolOf))];
}
