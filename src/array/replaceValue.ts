import { assertIterable } from '../internal/checks/collections';
import { assertCount } from '../internal/checks/numbers';
import { sameValueZero } from '../internal/values/sameValueZero';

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
 * @keywords substitute, find and replace, replace all occurrences
 * @example
 * replaceValue([1, NaN, 2, NaN], NaN, 0); // => [1, 0, 2, 0]
 * replaceValue(['a', 'b', 'a'], 'a', 'z', 1); // => ['z', 'b', 'a']
 */
export function replaceValue<T = any, V = unknown>(
  items: Iterable<T>,
  from: T,
  to: V,
  limit = Infinity,
): (T | V)[] {
  assertIterable('replaceValue', items);
  assertCount('replaceValue', limit, 'limit');

  const copy: (T | V)[] = [...items];
  let replaced = 0;
  for (let index = 0; index < copy.length && replaced < limit; index++) {
    if (!sameValueZero(copy[index], from)) continue;
    copy[index] = to;
    replaced++;
  }
  return copy;
}
