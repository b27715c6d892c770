import { sameValueZero } from '../internal/values/sameValueZero';
import { searchForward } from './internal/searchForward';

/**
 * Tells whether a value is among the items.
 *
 * `NaN` is found too. A string is searched for one code point: for a run of items, use {@link indexOfSequence}.
 * O(n), on a Set as well.
 *
 * @param items - The items to search.
 * @param value - The value to look for. An object is matched by identity.
 * @param from - The first index to try. A negative one counts from the end, so the input must be finite.
 * @returns `true` at the first match.
 * @example
 * includes(new Map([['a', NaN]]).values(), NaN); // => true
 * includes([1, 2, 3], 1, -2); // => false
 */
export function includes<T>(items: Iterable<T>, value: T, from = 0): boolean {
  return searchForward('includes', items, (item) => sameValueZero(item, value), from) >= 0;
}
