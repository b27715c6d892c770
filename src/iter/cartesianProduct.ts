import { assertIterable } from '../internal/checks/assertIterable';
import { productRows } from '../internal/combinatorics/productRows';
import type { Reader } from '../internal/iteration/Reader';
import { withReaders } from '../internal/iteration/withReaders';
import { lazyPool } from './internal/lazyPool';

/**
 * Yields every way to choose one item from each input, with the last input changing fastest.
 *
 * The first input streams through, and the others are remembered as they are read. Any may be endless, though
 * those before it then never move on. The number of tuples is combinatorial; each costs O(k), for k inputs.
 *
 * @param iterables - The choices for each place in a tuple.
 * @returns The tuples: none if an input is empty, and one empty tuple for no inputs.
 * @example
 * [...iter.cartesianProduct('ab', [1, 2])]; // => [['a', 1], ['a', 2], ['b', 1], ['b', 2]]
 */
export function cartesianProduct<T extends unknown[]>(
  ...iterables: { readonly [K in keyof T]: Iterable<T[K]> }
): IterableIterator<T>;
export function cartesianProduct(...iterables: readonly Iterable<unknown>[]): IterableIterator<unknown[]> {
  for (const iterable of iterables) assertIterable('iter.cartesianProduct', iterable, 'each input');
  return iterables.length > 0 ? withReaders(iterables, streamProduct) : productRows([]);
}

function* streamProduct<T>([first, ...others]: readonly Reader<T>[]): Generator<T[], void> {
  const pools = others.map(lazyPool);
  for (let step; (step = first.read()) && pools.every((pool) => pool.has(0));) {
    yield* productRows([{ items: [step.value], has: (index) => index === 0 }, ...pools]);
  }
}
