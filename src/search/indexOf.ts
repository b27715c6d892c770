import { sameValueZero } from '../internal/values/sameValueZero';
import { searchForward } from './internal/searchForward';

/**
 * Finds the first position of a value.
 *
 * Unlike `Array#indexOf`, it finds `NaN`, and reads a hole as `undefined`. Positions in a string count code points.
 * O(n).
 *
 * @param items - The items to search.
 * @param value - The value to look for. An object is matched by identity.
 * @param from - The first index to try. A negative one counts from the end, so the input must be finite.
 * @returns The index, counted from the start of the input, or -1.
 * @example
 * indexOf([1, NaN, 3], NaN); // => 1
 * indexOf('banana', 'a', -2); // => 5
 */
export function indexOf<T>(items: Iterable<T>, value: T, from = 0): number {
  return searchForward('indexOf', items, (item) => sameValueZero(item, value), from);
}
