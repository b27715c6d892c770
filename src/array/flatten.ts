import { asArray } from '../internal/iteration/asArray';
import { assertCount } from '../internal/checks/assertCount';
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
  assertCount('flatten', depth, 'depth');
  const array = asArray('flatten', items);
  return depth === 1 ? flattenOnce(array) : flattenTo('flatten', array, depth);
}

/** One level needs no stack, and can be counted first so that the result never has to grow. */
function flattenOnce(array: readonly unknown[]): unknown[] {
  let length = 0;
  for (let index = 0; index < array.length; index++) {
    const item = array[index];
    length += Array.isArray(item) ? item.length : 1;
  }

  const flat = Array<unknown>(length);
  for (let index = 0, filled = 0; index < array.length; index++) {
    const item = array[index];
    if (!Array.isArray(item)) flat[filled++] = item;
    else for (let inner = 0; inner < item.length; inner++) flat[filled++] = item[inner];
  }
  return flat;
}
