import { assertCount } from '../internal/checks/assertCount';
import { assertIterable } from '../internal/checks/assertIterable';
import { combinationRows } from '../internal/combinatorics/combinationRows';
import { closeQuietly } from '../internal/iteration/closeQuietly';
import { openOne } from '../internal/iteration/openOne';
import { lazyPool } from './internal/lazyPool';

/**
 * Yields every way to choose some of the items, in the order of {@link combinations}.
 *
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

  return choices(items, size);
}

function* choices<T>(items: Iterable<T>, size: number): Generator<T[], void> {
  const iterator = openOne(items);
  try {
    yield* combinationRows(lazyPool(iterator), size);
  } catch (error) {
    closeQuietly([iterator]);
    throw error;
  } finally {
    iterator.return?.();
  }
}
