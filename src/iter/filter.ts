import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import type { Narrowed } from '../internal/values/Narrowed';
import type { WideGuard } from '../internal/values/WideGuard';

/**
 * Yields the items that pass a test.
 *
 * A read goes on until an item passes, so it never returns from an endless source with no more matches. For "up
 * to the first failure", use {@link iter.takeWhile}. O(1) per item read.
 *
 * @param items - The items to choose from.
 * @param test - A truthy result keeps the item. A type guard narrows the result.
 * @returns The items that pass.
 * @example
 * [...iter.filter([1, 2, 3, 4], (n) => n % 2 === 0)]; // => [2, 4]
 */
export function filter<T = any, S extends T = T>(
  items: Iterable<T>,
  test: (item: NoInfer<T>, index: number) => item is S,
): IterableIterator<S>;
export function filter<T extends Wide, S extends Wide, Wide>(
  items: Iterable<T>,
  test: WideGuard<Wide, S>,
): IterableIterator<Narrowed<T, S>>;
export function filter<T = any>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
): IterableIterator<T>;
export function filter<T>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
): IterableIterator<T> {
  assertIterable('iter.filter', items);
  assertTest('iter.filter', test);

  return keepPassing(items, test);
}

function* keepPassing<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): Generator<T, void> {
  let index = 0;
  for (const item of items) {
    if (test(item, index++)) yield item;
  }
}
