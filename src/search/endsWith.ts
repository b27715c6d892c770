import { asArray } from '../internal/iteration/asArray';
import { sameValueZero } from '../internal/values/sameValueZero';

/**
 * Tells whether the items finish with a given run.
 *
 * `NaN` matches `NaN`. O(m) on an array, for a suffix of m items. Any other input is read whole first.
 *
 * @param items - The items to check.
 * @param suffix - The run that must come last.
 * @returns `true` when it does, and so for an empty suffix.
 * @example
 * endsWith(['www', 'example', 'org'], ['example', 'org']); // => true
 */
export function endsWith<T>(items: Iterable<T>, suffix: Iterable<T>): boolean {
  const array = asArray('endsWith', items);
  const wanted = asArray('endsWith', suffix);
  let index = array.length - wanted.length;
  if (index < 0) return false;
  for (const item of wanted) if (!sameValueZero(item, array[index++])) return false;
  return true;
}
