import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import type { Narrowed } from '../internal/values/Narrowed';
import type { WideGuard } from '../internal/values/WideGuard';
import { fastFilter } from './fast/byIndex';

/**
 * Keeps the items that pass a test, like `Array#filter` for any iterable.
 *
 * The test gets no third argument and no `this`. {@link reject} keeps the others, and {@link partition} gives both.
 * O(n).
 *
 * @param items - The items to choose from.
 * @param test - A truthy result keeps the item. A type guard narrows the result.
 * @returns The items that pass, in order.
 * @keywords where, select, keep matching, find all, itertools.compress
 * @example
 * filter(new Set([1, 2, 3, 4]), (n) => n % 2 === 0); // => [2, 4]
 */
export function filter<T = any, S extends T = T>(
  items: Iterable<T>,
  test: (item: NoInfer<T>, index: number) => item is S,
): S[];
export function filter<T extends Wide, S extends Wide, Wide>(
  items: Iterable<T>,
  test: WideGuard<Wide, S>,
): Narrowed<T, S>[];
export function filter<T = any>(items: Iterable<T>, test: (item: T, index: number) => unknown): T[];
export function filter<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): T[] {
  assertIterable('filter', items, 'items', 'use pickBy, or pass values(object)');
  assertTest('filter', test);
  if (Array.isArray(items)) return fastFilter(items, test);

  const kept: T[] = [];
  let index = 0;
  for (const item of items) {
    if (test(item, index++)) kept.push(item);
  }
  return kept;
}
