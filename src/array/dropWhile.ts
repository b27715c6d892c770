import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';

/**
 * Leaves out items for as long as they pass a test.
 *
 * From the first one that fails, everything is kept untested. O(n).
 *
 * @param items - The items to drop from.
 * @param test - A falsy result ends the dropping.
 * @returns The first item that fails, and all after it.
 * @keywords skip while, trim leading, skip until, itertools.dropwhile
 * @example
 * dropWhile([0, 0, 7, 0], (n) => n === 0); // => [7, 0]
 */
export function dropWhile<T = any>(items: Iterable<T>, test: (item: T, index: number) => unknown): T[] {
  assertIterable('dropWhile', items);
  assertTest('dropWhile', test);

  const kept: T[] = [];
  let index = 0;
  for (const item of items) {
    if (kept.length > 0 || !test(item, index++)) kept.push(item);
  }
  return kept;
}
