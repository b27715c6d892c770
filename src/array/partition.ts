import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import type { Narrowed } from '../internal/values/Narrowed';
import type { Untyped } from '../internal/values/Untyped';
import type { WideGuard } from '../internal/values/WideGuard';
import { fastPartition } from './fast/byIndex';

/**
 * Separates the items that pass a test from those that fail it, in one pass.
 *
 * A type guard narrows both sides. For more than two outcomes, use {@link groupBy}. O(n).
 *
 * @param items - The items to separate.
 * @param test - A truthy result sends the item to the first array.
 * @returns `[passed, failed]`, each in the input's order.
 * @keywords split by condition, split in two, separate, fork, bifurcate
 * @example
 * partition([1, 2, 3, 4, 5], (n) => n % 2 === 0); // => [[2, 4], [1, 3, 5]]
 */
export function partition<T = any, S extends T = never>(
  items: Iterable<T> & Untyped,
  test: WideGuard<NoInfer<T>, S>,
): [passed: S[], failed: Exclude<T, S>[]];
export function partition<T, S extends T>(
  items: Iterable<T>,
  test: (item: NoInfer<T>, index: number) => item is S,
): [passed: S[], failed: Exclude<T, S>[]];
export function partition<T extends Wide, S extends Wide, Wide>(
  items: Iterable<T>,
  test: WideGuard<Wide, S>,
): [passed: Narrowed<T, S>[], failed: Exclude<T, S>[]];
export function partition<T = any>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
): [passed: T[], failed: T[]];
export function partition<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): [T[], T[]] {
  assertIterable('partition', items);
  assertTest('partition', test);
  if (Array.isArray(items)) return fastPartition(items, test);

  const passed: T[] = [];
  const failed: T[] = [];
  let index = 0;
  for (const item of items) {
    if (test(item, index++)) passed.push(item);
    else failed.push(item);
  }
  return [passed, failed];
}
