import { assertIterable } from '../internal/checks/collections';
import { assertInteger } from '../internal/checks/numbers';
import { sameValueZero } from '../internal/values/sameValueZero';
import { fastFindIndex } from './fast/forward';

/**
 * Finds the first position of a value.
 *
 * Unlike `Array#indexOf`, it finds `NaN`, and reads a hole as `undefined`. A string is searched for one code point,
 * and its positions count code points: for a substring, use `String#indexOf`. O(n).
 *
 * @param items - The items to search.
 * @param value - The value to look for. An object is matched by identity.
 * @param from - The first index to try. A negative one counts from the end, so the input must be finite.
 * @returns The index, counted from the start of the input, or -1.
 * @keywords position of value, locate, list.index, slices.Index
 * @example
 * indexOf([1, NaN, 3], NaN); // => 1
 * indexOf('banana', 'a', -2); // => 5
 */
export function indexOf<T>(items: Iterable<T>, value: T, from = 0): number {
  assertIterable('indexOf', items);
  assertInteger('indexOf', from, 'from');
  if (Array.isArray(items)) return fastFindIndex(items, (item) => sameValueZero(item, value), from);

  if (from < 0) {
    const array = [...items];
    return indexOf(array, value, Math.max(array.length + from, 0));
  }
  let index = 0;
  for (const item of items) {
    if (index >= from && sameValueZero(item, value)) return index;
    index++;
  }
  return -1;
}
