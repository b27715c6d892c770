import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { firstOfEachKey } from './internal/firstOfEachKey';

/**
 * Yields the first item with each key.
 *
 * Keys match as in a `Set`. O(1) per item. The distinct keys stay in memory, and the items do not.
 *
 * @param items - The items, with repeats.
 * @param getKey - Gives an item's identity.
 * @returns One item per key, in first-seen order.
 * @example
 * [...iter.uniqBy(['Tea', 'jam', 'TEA'], (word) => word.toLowerCase())]; // => ['Tea', 'jam']
 */
export function uniqBy<T>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => unknown,
): IterableIterator<T> {
  assertIterable('iter.uniqBy', items);
  assertFunction('iter.uniqBy', getKey, 'getKey');
  return firstOfEachKey(items, getKey);
}
