import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import type { Narrowed } from '../internal/values/Narrowed';
import type { WideGuard } from '../internal/values/WideGuard';

/**
 * Yields items until one fails a test.
 *
 * That item is read but not yielded, and the source is then closed. O(1) per item.
 *
 * @param items - The items to take from.
 * @param test - A falsy result ends the taking. A type guard narrows the result.
 * @returns The leading items that pass.
 * @example
 * [...iter.takeWhile(['To: you', '', 'Hello'], (line) => line !== '')]; // => ['To: you']
 */
export function takeWhile<T = any, S extends T = T>(
  items: Iterable<T>,
  test: (item: NoInfer<T>, index: number) => item is S,
): IterableIterator<S>;
export function takeWhile<T extends Wide, S extends Wide, Wide>(
  items: Iterable<T>,
  test: WideGuard<Wide, S>,
): IterableIterator<Narrowed<T, S>>;
export function takeWhile<T = any>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
): IterableIterator<T>;
export function takeWhile<T>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
): IterableIterator<T> {
  assertIterable('iter.takeWhile', items);
  assertTest('iter.takeWhile', test);

  return untilFailure(items, test);
}

function* untilFailure<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): Generator<T, void> {
  let index = 0;
  for (const item of items) {
    if (!test(item, index++)) return;
    yield item;
  }
}
