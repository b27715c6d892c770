import { assertArray } from '../internal/checks/collections';
import { sameValueZero } from '../internal/values/sameValueZero';
import { shorten } from './internal/shorten';

/**
 * Collapses each run of equal neighbours in an array into its first item.
 *
 * Repeats that are apart stay: {@link uniqInPlace} removes those too. On a sorted array every repeat goes, with no extra
 * memory. O(n).
 *
 * @param array - The array to change.
 * @returns The same array.
 * @keywords remove consecutive duplicates by mutation, slices.Compact, std::unique, Vec dedup
 * @example
 * const levels = [1, 1, 2, 2, 1];
 * dedupeInPlace(levels);
 * levels; // => [1, 2, 1]
 */
export function dedupeInPlace<T = any>(array: T[]): T[] {
  assertArray('dedupeInPlace', array);

  let kept = 0;
  for (const item of array) {
    if (kept === 0 || !sameValueZero(array[kept - 1], item)) array[kept++] = item;
  }
  shorten(array, kept);
  return array;
}
