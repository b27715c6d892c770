import { assertIterable } from '../internal/checks/collections';
import { rangeError } from '../internal/errors/errors';
import { isCallbackArray } from '../internal/names/callbackArguments';

/**
 * Numbers the items, as `Array#entries` does for an array.
 *
 * The number comes first in each pair. O(1) per item.
 *
 * @param items - The items to number.
 * @param start - The number of the first item: a finite integer. The {@link map} of Sheaves would pass its index
 * here, so wrap the call.
 * @returns `[index, item]` pairs.
 * @keywords with index, number the items, indexed, zipWithIndex, entries, slices.All
 * @example
 * [...iter.enumerate(new Set(['gold', 'silver']), 1)]; // => [[1, 'gold'], [2, 'silver']]
 */
export function enumerate<T = any>(
  items: Iterable<T>,
  start?: number,
): IterableIterator<[index: number, item: T]>;
export function enumerate<T>(items: Iterable<T>, start = 0, mapped?: unknown): IterableIterator<[number, T]> {
  if (isCallbackArray(mapped)) return enumerate(items);
  assertIterable('iter.enumerate', items);
  if (!Number.isInteger(start)) throw rangeError('iter.enumerate', 'start must be an integer', start);

  return numbered(items, start);
}

function* numbered<T>(items: Iterable<T>, start: number): Generator<[number, T], void> {
  let index = start;
  for (const item of items) yield [index++, item];
}
