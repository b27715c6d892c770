import { assertArray } from '../internal/checks/collections';
import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { fastUniqByInPlace, isLongList } from './fast/integers';
import { keepInPlace } from './internal/keepInPlace';

/**
 * Removes from an array every item whose key has come before.
 *
 * It leaves what {@link uniqBy} would return. If `getKey` throws, only the repeats found until then are gone. For a Date,
 * or a key of several fields, use {@link compositeKey}. O(n).
 *
 * @param array - The array to change.
 * @param getKey - Gets an item and the index that it had before the call, or names the property that holds the key.
 * @returns The same array.
 * @keywords remove duplicates by key by mutation, unique by id without copying, drop repeated records
 * @example
 * const grains = ['Rye', 'oat', 'RYE'];
 * uniqByInPlace(grains, (grain) => grain.toLowerCase());
 * grains; // => ['Rye', 'oat']
 * uniqByInPlace([{ id: 1, kg: 2 }, { id: 1, kg: 5 }], 'id'); // => [{ id: 1, kg: 2 }]
 */
export function uniqByInPlace<T = any, P extends PropertyKey = keyof T>(
  array: T[],
  getKey: ((item: T, index: number) => unknown) | PropertyName<T, P>,
): T[] {
  assertArray('uniqByInPlace', array);
  if (typeof getKey !== 'function') return uniqByInPlace(array, readerOf('uniqByInPlace', getKey));
  if (isLongList(array)) return fastUniqByInPlace(array, getKey);

  const seen = new Set<unknown>();
  return keepInPlace(array, (item, index) => {
    const key = getKey(item, index);
    const isNew = !seen.has(key);
    seen.add(key);
    return isNew;
  });
}
