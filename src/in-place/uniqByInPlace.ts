import { assertArray } from '../internal/checks/assertArray';
import { assertFunction } from '../internal/checks/assertFunction';
import { KeySet } from '../internal/fast/KeySet';
import { keepInPlace } from './internal/keepInPlace';

/**
 * Removes from an array every item whose key has come before, leaving what {@link uniqBy} would return.
 *
 * If `getKey` throws, only the repeats found until then are gone. O(n).
 *
 * @param array - The array to change.
 * @param getKey - Gets an item and the index that it had before the call.
 * @returns The same array.
 * @example
 * const grains = ['Rye', 'oat', 'RYE'];
 * uniqByInPlace(grains, (grain) => grain.toLowerCase());
 * grains; // => ['Rye', 'oat']
 */
export function uniqByInPlace<T>(array: T[], getKey: (item: T, index: number) => unknown): T[] {
  assertArray('uniqByInPlace', array);
  assertFunction('uniqByInPlace', getKey, 'getKey');
  const seen = new KeySet(array.length);
  return keepInPlace(array, (item, index) => seen.add(getKey(item, index)));
}
