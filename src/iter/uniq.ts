import { assertIterable } from '../internal/checks/assertIterable';
import { firstOfEachKey } from './internal/firstOfEachKey';

/**
 * Yields each value the first time that it comes.
 *
 * Values match as in a `Set`. O(1) per item, but every distinct value stays in memory: where repeats are
 * neighbours, {@link iter.dedupe} needs none.
 *
 * @param items - The items, with repeats.
 * @returns The distinct items, in first-seen order.
 * @example
 * [...iter.uniq([2, NaN, 2, 1, NaN])]; // => [2, NaN, 1]
 */
export function uniq<T>(items: Iterable<T>): IterableIterator<T> {
  assertIterable('iter.uniq', items);
  return firstOfEachKey(items, (item) => item);
}
