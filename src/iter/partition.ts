import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import type { Narrowed } from '../internal/values/Narrowed';
import type { Untyped } from '../internal/values/Untyped';
import type { WideGuard } from '../internal/values/WideGuard';
import { fanOut } from './internal/fanOut';

/**
 * Separates the items that pass a test from those that fail it, as either side is read.
 *
 * Items that one side comes across for the other wait in memory. O(1) per item.
 *
 * @remarks Call `return()` on a side that you no longer need. The source is closed when both are done, and an error
 * reaches each after its earlier items.
 * @param items - The items to separate.
 * @param test - Runs once per item. A truthy result sends it to the first side. A type guard narrows both sides.
 * @returns `[passed, failed]`, each in the input's order.
 * @example
 * const [even, odd] = iter.partition([1, 2, 3, 4], (n) => n % 2 === 0);
 * [...even]; // => [2, 4]
 * [...odd]; // => [1, 3]
 */
export function partition<T = any, S extends T = never>(
  items: Iterable<T> & Untyped,
  test: WideGuard<NoInfer<T>, S>,
): [passed: IterableIterator<S>, failed: IterableIterator<Exclude<T, S>>];
export function partition<T, S extends T>(
  items: Iterable<T>,
  test: (item: NoInfer<T>, index: number) => item is S,
): [passed: IterableIterator<S>, failed: IterableIterator<Exclude<T, S>>];
export function partition<T extends Wide, S extends Wide, Wide>(
  items: Iterable<T>,
  test: WideGuard<Wide, S>,
): [passed: IterableIterator<Narrowed<T, S>>, failed: IterableIterator<Exclude<T, S>>];
export function partition<T = any>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
): [passed: IterableIterator<T>, failed: IterableIterator<T>];
export function partition<T>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
): IterableIterator<T>[] {
  assertIterable('iter.partition', items);
  assertTest('iter.partition', test);

  return fanOut(items, 2, (item, index) => (test(item, index) ? 0 : 1));
}
