import { assertIterable } from '../internal/checks/collections';
import { assertSize } from '../internal/checks/numbers';
import { fanOut } from './internal/fanOut';

/**
 * Makes several iterators out of one pass over a source, each of which yields every item.
 *
 * An item is kept only until the slowest of them has given it. O(copies) per item.
 *
 * @remarks Call `return()` on an iterator that you no longer need. The source is closed when all are done, and its
 * error reaches each of them at the same position. As the callback of a `map`, `tee` would get the index as
 * `copies`, so wrap the call.
 * @param items - The source, which nothing else should read from now on.
 * @param copies - How many iterators to make, by default 2: a positive integer.
 * @returns The iterators, which can be read at different speeds.
 * @keywords fork, clone an iterator, read twice, duplicate a generator, itertools.tee
 * @example
 * const [ahead, behind] = iter.tee([1, 2, 3].values());
 * [...ahead]; // => [1, 2, 3]
 * [...behind]; // => [1, 2, 3]
 */
export function tee<T = any>(items: Iterable<T>, copies?: 2): [IterableIterator<T>, IterableIterator<T>];
export function tee<T = any>(items: Iterable<T>, copies?: number): IterableIterator<T>[];
export function tee<T>(items: Iterable<T>, copies = 2): IterableIterator<T>[] {
  assertIterable('iter.tee', items);
  assertSize('iter.tee', copies, 'copies');

  return fanOut(items, copies);
}
