import { assertIterable } from '../internal/checks/collections';
import { sameValueZero } from '../internal/values/sameValueZero';

/**
 * Tells whether the items finish with a given run.
 *
 * `NaN` matches `NaN`. Unlike `String#endsWith`, it takes no position: a third argument is ignored, as the index that
 * {@link zipWith} adds. O(m) on an array, for a suffix of m items. Any other input is read whole first.
 *
 * @param items - The items to check.
 * @param suffix - The run that must come last.
 * @returns `true` when it does, and so for an empty suffix.
 * @keywords has suffix, trailing items, ends in, HasSuffix
 * @example
 * endsWith(['www', 'example', 'org'], ['example', 'org']); // => true
 */
export function endsWith<T>(items: Iterable<T>, suffix: Iterable<T>): boolean {
  assertIterable('endsWith', items);
  assertIterable('endsWith', suffix, 'suffix');

  const array: readonly T[] = Array.isArray(items) ? items : [...items];
  const wanted = [...suffix];
  const start = array.length - wanted.length;
  return start >= 0 && wanted.every((item, offset) => sameValueZero(item, array[start + offset]));
}
