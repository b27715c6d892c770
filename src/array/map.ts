import { assertFunction } from '../internal/assertFunction';
import { assertIterable } from '../internal/assertIterable';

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
  const results: R[] = [];
  for (const item of items) results.push(fn(item, results.length));
  return results;
}
