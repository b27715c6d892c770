import { assertIterable } from '../internal/checks/collections';
import { assertNoKey } from '../internal/checks/habits';

/**
 * Yields each value the first time that it comes.
 *
 * Values match as in a `Set`. O(1) per item, but every distinct value stays in memory. Where repeats are
 * neighbours, {@link iter.dedupe} needs none.
 *
 * @param items - The items, with repeats.
 * @returns The distinct items, in first-seen order.
 * @example
 * [...iter.uniq([2, NaN, 2, 1, NaN])]; // => [2, NaN, 1]
 */
export function uniq<T = any>(items: Iterable<T>): IterableIterator<T>;
export function uniq<T>(items: Iterable<T>, second?: unknown): IterableIterator<T> {
  assertIterable('iter.uniq', items);
  assertNoKey('iter.uniq', second, 'use iter.uniqBy');

  return distinct(items);
}

function* distinct<T>(items: Iterable<T>): Generator<T, void> {
  const seen = new Set<T>();
  for (const item of items) {
    if (seen.has(item)) continue;
    seen.add(item);
    yield item;
  }
}
