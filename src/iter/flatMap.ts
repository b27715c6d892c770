import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { openEach, type OpenedItem } from './internal/openEach';

/**
 * Turns each item into any number of results, as they are asked for.
 *
 * Where {@link flatMap} opens only arrays, this opens any iterable but a string, so `fn` may be a generator
 * function. A string, or a value that is not iterable, is one result. O(1) per item and result.
 *
 * @param items - The items to expand.
 * @param fn - Gives an item's results.
 * @returns All the results, in order.
 * @example
 * [...iter.flatMap([{ a: 1 }, { b: 2, c: 3 }], (row) => new Set(Object.keys(row)))]; // => ['a', 'b', 'c']
 */
export function flatMap<T, R>(
  items: Iterable<T>,
  fn: (item: T, index: number) => R,
): IterableIterator<OpenedItem<R>>;
export function flatMap<T>(
  items: Iterable<T>,
  fn: (item: T, index: number) => unknown,
): IterableIterator<unknown> {
  assertIterable('iter.flatMap', items);
  assertFunction('iter.flatMap', fn);
  return openEach(items, fn);
}
