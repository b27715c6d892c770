import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';

/**
 * Shows each item to a function as it passes, for logging or counting.
 *
 * The function runs just before the item is handed on, and never for items that are not read. O(1) per item.
 *
 * @param items - The items to watch.
 * @param fn - Gets each item and its index. What it returns is ignored.
 * @returns The same items.
 * @keywords tap, peek, log each item, debug a pipeline, side effect
 * @example
 * const seen = [];
 * const [first] = iter.inspect(['a', 'b', 'c'], (letter) => seen.push(letter));
 * [first, seen]; // => ['a', ['a']]
 */
export function inspect<T = any>(
  items: Iterable<T>,
  fn: (item: T, index: number) => unknown,
): IterableIterator<T> {
  assertIterable('iter.inspect', items);
  assertFunction('iter.inspect', fn);

  return showEach(items, fn);
}

function* showEach<T>(items: Iterable<T>, fn: (item: T, index: number) => unknown): Generator<T, void> {
  let index = 0;
  for (const item of items) {
    fn(item, index++);
    yield item;
  }
}
