import { assertIterable } from '../internal/checks/collections';
import { isCallbackIndex } from '../internal/names/callbackArguments';
import { readerOf } from '../internal/names/readers';
import { isMissingKey } from '../internal/order/missing';
import { compare } from '../sort/compare';
import { indexOfExtreme } from './fast/indexOfExtreme';
import type { NameOrIndex } from './internal/NameOrIndex';

/**
 * Finds the position of the largest item: the argmax.
 *
 * It points at what {@link maxBy} picks. Missing keys are skipped, though they keep their positions, and the first
 * wins a tie. O(n).
 *
 * @param items - The items to choose from.
 * @param getKey - Gives an item's key. By default the item is its own key.
 * @returns The index, or -1 when no item has a key.
 * @remarks
 * `getKey` may also name the property that holds the key. A number is taken for the index that `map` adds, and is
 * ignored.
 * @keywords argmax, position of the largest, index of highest
 * @example
 * maxIndex(Float32Array.of(0.1, 0.7, 0.2)); // => 1
 * maxIndex([3, -8, 5], Math.abs); // => 1
 */
export function maxIndex<T = any, P extends PropertyKey = Exclude<keyof T, number>>(
  items: Iterable<T>,
  getKey: ((item: T, index: number) => unknown) | NameOrIndex<T, P> = (item) => item,
): number {
  assertIterable('maxIndex', items);
  if (isCallbackIndex(getKey)) return maxIndex(items);
  if (typeof getKey !== 'function') return maxIndex(items, readerOf('maxIndex', getKey));
  if (Array.isArray(items)) return indexOfExtreme('maxIndex', items, getKey, 1);

  let greatest: { index: number; key: unknown } | undefined;
  let index = -1;
  for (const item of items) {
    index++;
    const key = getKey(item, index);
    if (isMissingKey('maxIndex', key)) continue;
    if (!greatest || compare(key, greatest.key) > 0) greatest = { index, key };
  }
  return greatest?.index ?? -1;
}
