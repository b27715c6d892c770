import { assertIterable } from '../internal/checks/collections';
import type { GetKey } from '../internal/names/GetKey';
import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';

/**
 * Yields the first item with each key.
 *
 * Keys match as in a `Set`. O(1) per item. The distinct keys stay in memory, and the items do not.
 *
 * @param items - The items, with repeats.
 * @param getKey - Gives an item's identity, or names the property that holds it.
 * @returns One item per key, in first-seen order.
 * @example
 * [...iter.uniqBy(['Tea', 'jam', 'TEA'], (word) => word.toLowerCase())]; // => ['Tea', 'jam']
 */
export function uniqBy<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  getKey: ((item: T, index: number) => unknown) | PropertyName<T, P>,
): IterableIterator<T> {
  assertIterable('iter.uniqBy', items);
  if (typeof getKey !== 'function') return uniqBy(items, readerOf('iter.uniqBy', getKey));

  return firstOfEachKey(items, getKey);
}

function* firstOfEachKey<T>(items: Iterable<T>, getKey: GetKey<T>): Generator<T, void> {
  const seen = new Set<unknown>();
  let index = 0;
  for (const item of items) {
    const key = getKey(item, index++);
    if (seen.has(key)) continue;
    seen.add(key);
    yield item;
  }
}
