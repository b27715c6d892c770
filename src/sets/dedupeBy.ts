import { assertIterable } from '../internal/checks/collections';
import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { sameValueZero } from '../internal/values/sameValueZero';

/**
 * Keeps only the items at which a key changes. It does not remove every duplicate: {@link uniqBy} does.
 *
 * An item whose key comes back after a different one is kept. O(n).
 *
 * @param items - The items, with runs.
 * @param getKey - Gives the value that neighbours are compared by, or names the property that holds it.
 * @returns The first item of each run.
 * @keywords remove consecutive duplicates by key, keep changes only, sortedUniqBy, dropRepeatsBy, unique_justseen
 * @example
 * dedupeBy([3, 8, -1, -4, 2], (n) => Math.sign(n)); // => [3, -1, 2]
 * dedupeBy([{ up: true }, { up: true }, { up: false }], 'up'); // => [{ up: true }, { up: false }]
 */
export function dedupeBy<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  getKey: ((item: T, index: number) => unknown) | PropertyName<T, P>,
): T[] {
  assertIterable('dedupeBy', items);
  if (typeof getKey !== 'function') return dedupeBy(items, readerOf('dedupeBy', getKey));

  const kept: T[] = [];
  let runKey: unknown;
  let index = 0;
  for (const item of items) {
    const key = getKey(item, index++);
    if (kept.length === 0 || !sameValueZero(key, runKey)) kept.push(item);
    runKey = key;
  }
  return kept;
}
