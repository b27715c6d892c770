import { assertIterable } from '../internal/checks/collections';
import { assertInteger } from '../internal/checks/numbers';
import { sameValueZero } from '../internal/values/sameValueZero';

/**
 * Tells whether a value is among the items.
 *
 * `NaN` is found too. Unlike in lodash, a string is searched for one code point. For a substring use
 * `String#includes`, and for a run of items {@link indexOfSequence}. O(n), on a Set as well.
 *
 * @param items - The items to search.
 * @param value - The value to look for. An object is matched by identity.
 * @param from - The first index to try. A negative one counts from the end, so the input must be finite.
 * @returns `true` at the first match.
 * @keywords contains, has value, is in list, member, slices.Contains, isIncludedIn
 * @example
 * includes(new Map([['a', NaN]]).values(), NaN); // => true
 * includes([1, 2, 3], 1, -2); // => false
 */
export function includes<T>(items: Iterable<T>, value: T, from = 0): boolean {
  assertIterable('includes', items);
  assertInteger('includes', from, 'from');

  if (Array.isArray(items)) return items.includes(value, from);
  if (from < 0) return [...items].includes(value, from);
  let index = 0;
  for (const item of items) {
    if (index++ >= from && sameValueZero(item, value)) return true;
  }
  return false;
}
