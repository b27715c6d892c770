import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';

/**
 * Skips items for as long as they pass a test, and yields the rest.
 *
 * From the first one that fails, nothing more is tested. O(1) per item read.
 *
 * @param items - The items to drop from.
 * @param test - A falsy result ends the skipping.
 * @returns The first item that fails, and all after it.
 * @example
 * [...iter.dropWhile(['# a', 'b', '# c'], (line) => line.startsWith('#'))]; // => ['b', '# c']
 */
export function dropWhile<T = any>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
): IterableIterator<T> {
  assertIterable('iter.dropWhile', items);
  assertTest('iter.dropWhile', test);

  return fromFailure(items, test);
}

function* fromFailure<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): Generator<T, void> {
  let hasFailed = false;
  let index = 0;
  for (const item of items) {
    hasFailed ||= !test(item, index++);
    if (hasFailed) yield item;
  }
}
