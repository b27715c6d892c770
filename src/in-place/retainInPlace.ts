import { assertArray, assertIterable } from '../internal/checks/collections';
import { fastRetainInPlace, isLongList } from './fast/integers';
import { shorten } from './internal/shorten';

/**
 * Removes from an array every item that is not on a list of allowed values.
 *
 * `allowed` is read whole before anything changes, so it may be a view of the array itself. O(n + m).
 *
 * @param array - The array to change.
 * @param allowed - The values that may stay.
 * @returns The same array, with the allowed items in their order, repeats included.
 * @keywords retainAll, keep only allowed values, prune a selection, intersection_update
 * @example
 * const selected = [1, 2, 2, 3];
 * retainInPlace(selected, new Set([2, 4]));
 * selected; // => [2, 2]
 */
export function retainInPlace<T = any>(array: T[], allowed: Iterable<NoInfer<T>>): T[] {
  assertArray('retainInPlace', array);
  assertIterable('retainInPlace', allowed, 'allowed');
  if (isLongList(allowed)) return fastRetainInPlace(array, allowed);

  const wanted = new Set(allowed);
  let kept = 0;
  for (const item of array) {
    if (wanted.has(item)) array[kept++] = item;
  }
  shorten(array, kept);
  return array;
}
