import { assertCount } from '../internal/checks/assertCount';
import { assertIterable } from '../internal/checks/assertIterable';

/**
 * Copies items, with one value in place of another wherever it occurs.
 *
 * Values match as in a `Set`, so `NaN` can be replaced. O(n).
 *
 * @param items - The items to copy.
 * @param from - The value to look for.
 * @param to - The value to put in its place.
 * @param limit - The most matches to replace, from the front. By default, all of them.
 * @returns An array of the same length.
 * @example
 * replaceValue([1, NaN, 2, NaN], NaN, 0); // => [1, 0, 2, 0]
 * replaceValue(['a', 'b', 'a'], 'a', 'z', 1); // => ['z', 'b', 'a']
 */
export function replaceValue<T, V>(items: Iterable<T>, from: T, to: V, limit = Infinity): (T | V)[] {
  assertIterable('replaceValue', items);
  assertCount('replaceValue', limit, 'limit');
  // `includes` finds NaN, which `===` does not.
  return [...items].map((item) => ([from].includes(item) && limit-- > 0 ? to : item));
}
