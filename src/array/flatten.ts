import { asArray } from '../internal/asArray';
import { assertCount } from '../internal/assertCount';
import { flattenTo } from './internal/flattenTo';

/**
 * Replaces nested arrays with their items, down to a given depth.
 *
 * As with `Array#flat`, only arrays are opened: strings, Sets and typed arrays stay whole. Unlike it, a hole
 * becomes `undefined` and no nesting is too deep. With a depth above 100, a cycle throws a `TypeError` instead of
 * being unrolled. O(n) in all the items visited.
 *
 * @param items - The items, some of which may be arrays.
 * @param depth - How many levels to open, by default 1: an integer of at least 0, or `Infinity`.
 * @returns The items, in reading order.
 * @example
 * flatten([1, [2, [3, [4]]]]); // => [1, 2, [3, [4]]]
 * flatten([1, [2, [3, [4]]]], 2); // => [1, 2, 3, [4]]
 */
export function flatten<T, D extends number = 1>(items: Iterable<T>, depth?: D): FlatArray<T[], D>[];
export function flatten(items: Iterable<unknown>, depth = 1): unknown[] {
  assertCount('flatten', 'depth', depth);
  return flattenTo('flatten', asArray('flatten', items), depth);
}
