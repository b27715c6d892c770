import { assertIterable } from '../internal/checks/collections';
import { assertInitial } from '../internal/checks/habits';
import { assertFunction } from '../internal/checks/kinds';

/**
 * Yields a running result, such as a total so far, after each item.
 *
 * The initial value is not yielded. O(1) per item.
 *
 * @param items - The items to fold.
 * @param fn - Gets the result so far, an item and its index, and gives the next result.
 * @param initial - The result to start from. It cannot be left out.
 * @returns One result per item.
 * @example
 * [...iter.scan([3, 1, 4, 2], (best, n) => Math.max(best, n), 0)]; // => [3, 3, 4, 4]
 */
export function scan<T = any, R = unknown>(
  items: Iterable<T>,
  fn: (result: R, item: T, index: number) => R,
  initial: R,
): IterableIterator<R> {
  assertIterable('iter.scan', items);
  assertFunction('iter.scan', fn);
  assertInitial('iter.scan', arguments.length);

  return runningResults(items, fn, initial);
}

function* runningResults<T, R>(
  items: Iterable<T>,
  fn: (result: R, item: T, index: number) => R,
  initial: R,
): Generator<R, void> {
  let result = initial;
  let index = 0;
  for (const item of items) {
    result = fn(result, item, index++);
    yield result;
  }
}
