import { assertIterable } from '../internal/checks/collections';

/**
 * Yields each item together with the one after it.
 *
 * Fewer than two items give no pairs. For longer stretches, use {@link iter.windowed}. O(1) per item.
 *
 * @param items - The items to pair up.
 * @returns One pair fewer than there are items.
 * @example
 * [...iter.pairwise(['Oslo', 'Bern', 'Rome'])]; // => [['Oslo', 'Bern'], ['Bern', 'Rome']]
 */
export function pairwise<T = any>(items: Iterable<T>): IterableIterator<[T, T]> {
  assertIterable('iter.pairwise', items);

  return neighbours(items);
}

function* neighbours<T>(items: Iterable<T>): Generator<[T, T], void> {
  let previous: T | undefined;
  let isFirst = true;
  for (const item of items) {
    if (!isFirst) yield [previous as T, item];
    previous = item;
    isFirst = false;
  }
}
