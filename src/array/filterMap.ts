import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';

/**
 * Transforms items and drops the results that are `undefined`, in one pass.
 *
 * Every other result is kept, `null`, `0` and `false` too. O(n).
 *
 * @param items - The items to transform.
 * @param fn - Gives the result for an item, or `undefined` to skip it.
 * @returns The results, in order.
 * @keywords map and filter, compact map, mapNotNull, choose, list comprehension
 * @example
 * filterMap(['v1', 'draft', 'v20'], (tag) => /\d+/.exec(tag)?.[0]); // => ['1', '20']
 */
export function filterMap<T = any, R = unknown>(
  items: Iterable<T>,
  fn: (item: T, index: number) => R | undefined,
): R[] {
  assertIterable('filterMap', items);
  assertFunction('filterMap', fn);

  const results: R[] = [];
  let index = 0;
  for (const item of items) {
    const result = fn(item, index++);
    if (result !== undefined) results.push(result);
  }
  return results;
}
