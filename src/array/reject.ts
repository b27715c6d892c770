import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import type { WideGuard } from '../internal/values/WideGuard';

/**
 * Leaves out the items that pass a test.
 *
 * It is the opposite of {@link filter}. A type guard removes its type from the result. O(n).
 *
 * @param items - The items to choose from.
 * @param test - A truthy result drops the item.
 * @returns The items that fail, in order.
 * @keywords exclude, remove matching, filter out, filterfalse, slices.DeleteFunc
 * @example
 * reject(['.git', 'src', '.env'], (name) => name.startsWith('.')); // => ['src']
 */
export function reject<T = any, S extends T = never>(
  items: Iterable<T>,
  test: (item: NoInfer<T>, index: number) => item is S,
): Exclude<T, S>[];
export function reject<T extends Wide, S extends Wide, Wide>(
  items: Iterable<T>,
  test: WideGuard<Wide, S>,
): Exclude<T, S>[];
export function reject<T = any>(items: Iterable<T>, test: (item: T, index: number) => unknown): T[];
export function reject<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): T[] {
  assertIterable('reject', items, 'items', 'use omitBy, or pass values(object)');
  assertTest('reject', test);

  const kept: T[] = [];
  let index = 0;
  for (const item of items) {
    if (!test(item, index++)) kept.push(item);
  }
  return kept;
}
