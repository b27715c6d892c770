import { assertIterable } from '../internal/checks/collections';
import { isCallbackIndex } from '../internal/names/callbackArguments';
import { readerOf } from '../internal/names/readers';
import { isMissingKey } from '../internal/order/missing';
import { compare } from '../sort/compare';
import { indexOfExtreme } from './fast/indexOfExtreme';
import type { NameOrIndex } from './internal/NameOrIndex';

/**
 * Finds the position of the smallest item.
 *
 * It points at what {@link minBy} picks. Missing keys are skipped, though they keep their positions, and the first
 * wins a tie. O(n).
 *
 * @param items - The items to choose from.
 * @param getKey - Gives an item's key. By default the item is its own key.
 * @returns The index, or -1 when no item has a key.
 * @remarks
 * `getKey` may also name the property that holds the key. A number is taken for the index that `map` adds, and is
 * ignored.
 * @keywords argmin, position of the smallest, index of lowest
 * @example
 * minIndex([NaN, 7, 2, 2]); // => 2
 * minIndex([10, 20, 30], (stop) => Math.abs(stop - 18)); // => 1
 */
export function minIndex<T = any, P extends PropertyKey = Exclude<keyof T, number>>(
  items: Iterable<T>,
  getKey: ((item: T, index: number) => unknown) | NameOrIndex<T, P> = (item) => item,
): number {
  assertIterable('minIndex', items);
  if (isCallbackIndex(getKey)) return minIndex(items);
  if (typeof getKey !== 'function') return minIndex(items, readerOf('minIndex', getKey));
  if (Array.isArray(items)) return indexOfExtreme('minIndex', items, getKey, -1);

  let least: { index: number; key: unknown } | undefined;
  let index = -1;
  for (const item of items) {
    index++;
    const key = getKey(item, index);
    if (isMissingKey('minIndex', key)) continue;
    if (!least || compare(key, least.key) < 0) least = { index, key };
  }
  return least?.index ?? -1;
}
