import { assertIterable } from '../internal/checks/collections';
import { withReaders } from '../internal/iteration/withReader';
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
  ...iterables: { [K in keyof T]: Iterable<T[K]> }
): IterableIterator<T>;
export function cartesianProduct(...iterables: readonly Iterable<unknown>[]): IterableIterator<unknown[]> {
  for (const iterable of iterables) assertIterable('iter.cartesianProduct', iterable, 'each input');

  return withReaders(iterables, tuples);
}

function* tuples([first, ...others]: readonly Iterator<unknown>[]): Generator<unknown[], void> {
  if (!first) {
    yield [];
    return;
  }
  const pools = others.map(lazyPool);
  const picks = pools.map(() => 0);
  let lead = first.next();
  while (!lead.done && pools.every((pool) => pool.has(0))) {
    yield [lead.value, ...pools.map((pool, place) => pool.items[picks[place]!])];
    // Count like an odometer: a place that runs out starts over, and moves the one before it on.
    let place = pools.length - 1;
    while (place >= 0 && !pools[place]!.has(++picks[place]!)) picks[place--] = 0;
    if (place < 0) lead = first.next();
  }
}
