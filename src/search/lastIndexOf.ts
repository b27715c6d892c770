import { assertIterable } from '../internal/checks/collections';
import { assertInteger } from '../internal/checks/numbers';
import { sameValueZero } from '../internal/values/sameValueZero';
import { itemsThrough } from './internal/itemsThrough';

/**
 * Finds the last position of a value.
 *
 * Unlike `Array#lastIndexOf`, it finds `NaN`, reads a hole as `undefined`, and searches everything when `from` is
 * `undefined`. A string is searched for one code point. O(n).
 *
 * @param items - The items to search.
 * @param value - The value to look for. An object is matched by identity.
 * @param from - The highest index to try, by default the last. A negative one counts from the end.
 * @returns The index, counted from the start of the input, or -1.
 * @keywords last occurrence, last position of value, rindex
 * @example
 * lastIndexOf('banana', 'a'); // => 5
 * lastIndexOf('banana', 'a', 4); // => 3
 */
export function lastIndexOf<T>(items: Iterable<T>, value: T, from = -1): number {
  assertIterable('lastIndexOf', items);
  assertInteger('lastIndexOf', from, 'from');

  const array = itemsThrough(items, from);
  const end = from < 0 ? array.length + from + 1 : Math.min(from + 1, array.length);
  for (let index = end - 1; index >= 0; index--) {
    if (sameValueZero(array[index], value)) return index;
  }
  return -1;
}
