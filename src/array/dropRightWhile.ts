import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';

/**
 * Trims items off the end for as long as they pass a test.
 *
 * Items are tested from the end backwards, up to the first one that fails. O(n).
 *
 * @param items - The items to trim.
 * @param test - A falsy result ends the trimming.
 * @returns The last item that fails, and all before it.
 * @keywords trim trailing, strip from the end, dropLastWhile
 * @example
 * dropRightWhile([0, 7, 0, 0], (n) => n === 0); // => [0, 7]
 */
export function dropRightWhile<T = any>(items: Iterable<T>, test: (item: T, index: number) => unknown): T[] {
  assertIterable('dropRightWhile', items);
  assertTest('dropRightWhile', test);

  const kept = [...items];
  while (kept.length > 0 && test(kept.at(-1)!, kept.length - 1)) kept.pop();
  return kept;
}
