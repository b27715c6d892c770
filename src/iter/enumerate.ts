import { assertIterable } from '../internal/checks/assertIterable';

/**
 * Numbers the items, as `Array#entries` does for an array.
 *
 * The number comes first in each pair. O(1) per item.
 *
 * @param items - The items to number.
 * @param start - The number of the first item: a finite integer.
 * @returns `[index, item]` pairs.
 * @example
 * [...iter.enumerate(new Set(['gold', 'silver']), 1)]; // => [[1, 'gold'], [2, 'silver']]
 */
export function enumerate<T>(items: Iterable<T>, start = 0): IterableIterator<[index: number, item: T]> {
  assertIterable('iter.enumerate', items);
  if (!Number.isInteger(start)) {
    throw new RangeError(`iter.enumerate: start must be an integer, got ${start} (${typeof start})`);
  }
  return numbered(items, start);
}

function* numbered<T>(items: Iterable<T>, index: number): Generator<[number, T], void> {
  for (const item of items) yield [index++, item];
}
