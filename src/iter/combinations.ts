import { assertIterable } from '../internal/checks/collections';
import { assertCount } from '../internal/checks/numbers';
import { combinationRows } from '../internal/combinatorics/combinationRows';
import { withReaders } from '../internal/iteration/withReader';
import { lazyPool } from './internal/lazyPool';

/**
 * Yields every way to choose some of the items, where their order does not matter.
 *
 * The choices come as {@link combinations} lists them.
 * Items are read when first needed, and remembered. Over an endless source only the last place ever changes. The
 * number of choices is combinatorial; each costs O(size).
 *
 * @param items - The items to choose from.
 * @param size - How many to choose. 0 gives one empty choice, and more than there are gives none.
 * @returns The choices, each an array of its own.
 * @example
 * [...iter.combinations([1, 2, 3], 2)]; // => [[1, 2], [1, 3], [2, 3]]
 */
export function combinations<T = any>(items: Iterable<T>, size: number): IterableIterator<T[]> {
  assertIterable('iter.combinations', items);
  assertCount('iter.combinations', size, 'size');

  return withReaders([items], ([reader]) => combinationRows(lazyPool(reader!), size));
}
