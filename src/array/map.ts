import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';

/**
 * Transforms each item, like `Array#map` for any iterable.
 *
 * A hole is passed as `undefined`, not skipped. To drop some results on the way, use {@link filterMap}. O(n).
 *
 * @param items - The items to transform.
 * @param fn - Gives the result for an item.
 * @returns One result per item, in order.
 * @example
 * map(new Set(['a', 'b']), (letter, index) => letter + index); // => ['a0', 'b1']
 */
export function map<T, R>(items: Iterable<T>, fn: (item: T, index: number) => R): R[] {
  assertIterable('map', items);
  assertFunction('map', fn);
  return Array.isArray(items) ? mapArray(items, fn) : Array.from(items, fn);
}

/** An array's length is known, so the result never has to grow. */
function mapArray<T, R>(array: readonly T[], fn: (item: T, index: number) => R): R[] {
  const results = new Array<R>(array.length);
  for (let index = 0; index < results.length; index++) results[index] = fn(array[index], index);
  return results;
}
