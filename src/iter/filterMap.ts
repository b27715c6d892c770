import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';

/**
 * Transforms items as they are asked for, and skips the results that are `undefined`.
 *
 * Every other result is kept, `null`, `0` and `false` too. O(1) per item read.
 *
 * @param items - The items to transform.
 * @param fn - Gives the result for an item, or `undefined` to skip it.
 * @returns The results.
 * @example
 * const prices = new Map([['tea', 3], ['water', 0]]);
 * [...iter.filterMap(['tea', 'gold', 'water'], (name) => prices.get(name))]; // => [3, 0]
 */
export function filterMap<T = any, R = unknown>(
  items: Iterable<T>,
  fn: (item: T, index: number) => R | undefined,
): IterableIterator<R> {
  assertIterable('iter.filterMap', items);
  assertFunction('iter.filterMap', fn);

  return definedResults(items, fn);
}

function* definedResults<T, R>(
  items: Iterable<T>,
  fn: (item: T, index: number) => R | undefined,
): Generator<R, void> {
  let index = 0;
  for (const item of items) {
    const result = fn(item, index++);
    if (result !== undefined) yield result;
  }
}
