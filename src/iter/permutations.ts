import { assertIterable } from '../internal/checks/collections';
import { assertCount } from '../internal/checks/numbers';
import { permutationRows } from '../internal/combinatorics/permutationRows';
import { withReaders } from '../internal/iteration/withReader';
import { isCallbackArray } from '../internal/names/callbackArguments';
import { lazyPool } from './internal/lazyPool';

/**
 * Yields every way to put the items, or some of them, in order.
 *
 * The arrangements come as {@link permutations} lists them.
 * Items are read when first needed, and remembered, so with a `size` the source may be endless. The number of
 * arrangements is combinatorial; each costs O(size) on average.
 *
 * @param items - The items to arrange.
 * @param size - How many go in each arrangement, by default all. More than there are gives no arrangement. The
 * {@link map} of Sheaves would pass its index here, so wrap the call.
 * @returns The arrangements, each an array of its own.
 * @example
 * const [first, second] = iter.permutations('abcdefghijklmnopqrstuvwxyz');
 * [first.slice(-3), second.slice(-3)]; // => [['x', 'y', 'z'], ['x', 'z', 'y']]
 */
export function permutations<T = any>(items: Iterable<T>, size?: number): IterableIterator<T[]>;
export function permutations<T>(items: Iterable<T>, size?: number, mapped?: unknown): IterableIterator<T[]> {
  if (isCallbackArray(mapped)) return permutations(items);
  assertIterable('iter.permutations', items);
  if (size !== undefined) assertCount('iter.permutations', size, 'size');

  return withReaders([items], ([reader]) => {
    const pool = lazyPool(reader!);
    // Only reading to the end tells how many "all" are.
    if (size === undefined) pool.has(Infinity);
    return permutationRows(pool, size ?? pool.items.length);
  });
}
