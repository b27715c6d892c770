import { assertArray } from '../internal/checks/collections';
import { fastUniqInPlace, isLongList } from './fast/integers';
import { shorten } from './internal/shorten';

/**
 * Removes from an array every item that has come before.
 *
 * It leaves what {@link uniq} would return. O(n) time, and O(n) memory for the values seen.
 *
 * @param array - The array to change.
 * @returns The same array.
 * @keywords remove duplicates by mutation, make an array unique, distinct without copying
 * @example
 * const tags = ['b', 'a', 'b', 'c', 'a'];
 * uniqInPlace(tags);
 * tags; // => ['b', 'a', 'c']
 */
export function uniqInPlace<T = any>(array: T[]): T[] {
  assertArray('uniqInPlace', array);
  if (isLongList(array)) return fastUniqInPlace(array);

  const seen = new Set<T>();
  let kept = 0;
  for (const item of array) {
    if (seen.has(item)) continue;
    seen.add(item);
    array[kept++] = item;
  }
  shorten(array, kept);
  return array;
}
