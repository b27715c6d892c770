import { assertIterable } from '../internal/checks/collections';
import { assertCount } from '../internal/checks/numbers';
import { isCallbackArray } from '../internal/names/callbackArguments';
import { flattenOnce } from './fast/flatten';
import { flattenTo } from './internal/flattenTo';

/**
 * Replaces nested arrays with their items, down to a given depth.
 *
 * As with `Array#flat`, only arrays are opened: strings, Sets and typed arrays stay whole. Unlike it, a hole
 * becomes `undefined` and no nesting is too deep. With a depth above 100, a cycle throws a `TypeError` instead of
 * being unrolled. O(n) in all the items visited.
 *
 * @param items - The items, some of which may be arrays.
 * @param depth - How many levels to open, by default 1: an integer of at least 0, or `Infinity`. The {@link map} of
 * Sheaves would pass its index here, so wrap the call.
 * @returns The items, in reading order.
 * @keywords flat, unnest, merge nested arrays, flattenDepth, chain.from_iterable
 * @example
 * flatten([1, [2, [3, [4]]]]); // => [1, 2, [3, [4]]]
 * flatten([1, [2, [3, [4]]]], 2); // => [1, 2, 3, [4]]
 */
export function flatten<T = any, D extends number = 1>(items: Iterable<T>, depth?: D): FlatArray<T[], D>[];
export function flatten(items: Iterable<unknown>, depth = 1, mapped?: unknown): unknown[] {
  if (isCallbackArray(mapped)) return flatten(items);
  assertIterable('flatten', items);
  assertCount('flatten', depth, 'depth');
  if (depth === 1 && Array.isArray(items)) return flattenOnce(items);

  return flattenTo('flatten', Array.isArray(items) ? items : [...items], depth);
}
