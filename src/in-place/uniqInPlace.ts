import { assertArray } from '../internal/checks/assertArray';
import { KeySet } from '../internal/fast/KeySet';
import { keepInPlace } from './internal/keepInPlace';

/**
 * Removes from an array every item that has come before, leaving what {@link uniq} would return.
 *
 * O(n) time, and O(n) memory for the values seen.
 *
 * @param array - The array to change.
 * @returns The same array.
 * @example
 * const tags = ['b', 'a', 'b', 'c', 'a'];
 * uniqInPlace(tags);
 * tags; // => ['b', 'a', 'c']
 */
export function uniqInPlace<T>(array: T[]): T[] {
  assertArray('uniqInPlace', array);
  const seen = new KeySet(array.length);
  return keepInPlace(array, (item) => seen.add(item));
}
