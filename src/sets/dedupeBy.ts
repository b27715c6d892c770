import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { sameValueZero } from '../internal/values/sameValueZero';

/**
 * Keeps only the items at which a key changes.
 *
 * Unlike {@link uniqBy}, it keeps an item whose key comes back after a different one. O(n).
 *
 * @param items - The items, with runs.
 * @param getKey - Gives the value that neighbours are compared by.
 * @returns The first item of each run.
 * @example
 * dedupeBy([3, 8, -1, -4, 2], (n) => Math.sign(n)); // => [3, -1, 2]
 */
export function dedupeBy<T>(items: Iterable<T>, getKey: (item: T, index: number) => unknown): T[] {
  assertIterable('dedupeBy', items);
  assertFunction('dedupeBy', getKey, 'getKey');
  const kept: T[] = [];
  let runKey: unknown;
  let index = 0;

  for (const item of items) {
    const key = getKey(item, index++);
    if (index === 1 || !sameValueZero(key, runKey)) kept.push(item);
    runKey = key;
  }
  return kept;
}
