import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';

/**
 * Trims items off the end for as long as they pass a test.
 *
 * Items are tested from the end backwards, up to the first one that fails. O(n).
 *
 * @param items - The items to trim.
 * @param test - A falsy result ends the trimming.
 * @returns The last item that fails, and all before it.
 * @example
 * dropRightWhile([0, 7, 0, 0], (n) => n === 0); // => [0, 7]
 */
export function dropRightWhile<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): T[] {
  assertIterable('dropRightWhile', items);
  assertFunction('dropRightWhile', test, 'test');
  const kept = [...items];
  for (let index = kept.length - 1; index >= 0 && test(kept[index], index); index--) kept.pop();
  return kept;
}
