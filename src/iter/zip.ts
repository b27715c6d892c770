import { assertIterable } from '../internal/checks/collections';
import { closeAll, closeQuietly } from '../internal/iteration/closing';
import { openAll } from '../internal/iteration/openAll';

/**
 * Yields the first items of several inputs together, then their second items, and so on.
 *
 * It stops with the shortest input and closes the others. Inputs are read from left to right, so those before the
 * shortest lose one item. O(k) per tuple, for k inputs.
 *
 * @param iterables - The columns of the result.
 * @returns One tuple per position, and none for no inputs.
 * @example
 * [...iter.zip('abc', [1, 2])]; // => [['a', 1], ['b', 2]]
 */
export function zip<T extends unknown[]>(
  ...iterables: { [K in keyof T]: Iterable<T[K]> }
): IterableIterator<T>;
export function zip(...iterables: readonly Iterable<unknown>[]): IterableIterator<unknown[]> {
  for (const iterable of iterables) assertIterable('iter.zip', iterable, 'each input');

  return rowsOf(iterables);
}

function* rowsOf(iterables: readonly Iterable<unknown>[]): Generator<unknown[], void> {
  if (iterables.length === 0) return;
  const iterators = openAll(iterables);
  try {
    for (;;) {
      const row: unknown[] = [];
      for (const iterator of iterators) {
        const step = iterator.next();
        if (step.done) return;
        row.push(step.value);
      }
      yield row;
    }
  } catch (error) {
    closeQuietly(iterators);
    throw error;
  } finally {
    closeAll(iterators);
  }
}
