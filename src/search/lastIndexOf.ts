import { sameValueZero } from '../internal/values/sameValueZero';
import { searchBackward } from './internal/searchBackward';

/**
 * Finds the last position of a value.
 *
 * Unlike `Array#lastIndexOf`, it finds `NaN`, reads a hole as `undefined`, and searches everything when `from` is
 * `undefined`. O(n).
 *
 * @param items - The items to search.
 * @param value - The value to look for. An object is matched by identity.
 * @param from - The highest index to try, by default the last. A negative one counts from the end.
 * @returns The index, counted from the start of the input, or -1.
 * @example
 * lastIndexOf('banana', 'a'); // => 5
 * lastIndexOf('banana', 'a', 4); // => 3
 */
export function lastIndexOf<T>(items: Iterable<T>, value: T, from = -1): number {
  return searchBackward('lastIndexOf', items, (item) => sameValueZero(item, value), from);
}
