import { assertIterable } from '../internal/checks/collections';
import { flattenTo } from './internal/flattenTo';

/** What is left of `T` when all its arrays are opened. `Opened` stops the descent into a recursive type. */
export type DeepArrayItem<T, Opened = never> = T extends Opened
  ? never
  : T extends readonly (infer Item)[]
    ? DeepArrayItem<Item, Opened | T>
    : T;

/**
 * Replaces nested arrays with their items, at every depth.
 *
 * Only arrays are opened, and no nesting is too deep. An array that contains itself throws a `TypeError`. To stop
 * at some level, use {@link flatten}. O(n) in all the items visited.
 *
 * @param items - The items, some of which may be arrays.
 * @returns Every item that is not an array, in reading order.
 * @keywords flatten recursively, flat Infinity, unnest all levels, leaves
 * @example
 * flattenDeep([1, [2, [[3], 'four']], []]); // => [1, 2, 3, 'four']
 */
export function flattenDeep<T = any>(items: Iterable<T>): DeepArrayItem<T>[];
export function flattenDeep(items: Iterable<unknown>): unknown[] {
  assertIterable('flattenDeep', items);

  return flattenTo('flattenDeep', Array.isArray(items) ? items : [...items], Infinity);
}
