import { assertIterable } from '../internal/checks/collections';

/**
 * Yields the items with a separator between every two.
 *
 * A separator is yielded only once the item after it has been read, so none trails. O(1) per item.
 *
 * @param items - The items to separate.
 * @param separator - The value to put between them.
 * @returns The items and separators in turn.
 * @example
 * [...iter.intersperse([1, 2, 3], ',')]; // => [1, ',', 2, ',', 3]
 */
export function intersperse<T = any, S = unknown>(items: Iterable<T>, separator: S): IterableIterator<T | S> {
  assertIterable('iter.intersperse', items);

  return separated(items, separator);
}

function* separated<T, S>(items: Iterable<T>, separator: S): Generator<T | S, void> {
  let isFirst = true;
  for (const item of items) {
    if (!isFirst) yield separator;
    isFirst = false;
    yield item;
  }
}
