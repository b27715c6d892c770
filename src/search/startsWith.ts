import { assertIterable } from '../internal/checks/collections';
import { withReader } from '../internal/iteration/withReader';
import { sameValueZero } from '../internal/values/sameValueZero';

/**
 * Tells whether the items begin with a given run.
 *
 * Both are read only up to the first difference, so either may be endless. `NaN` matches `NaN`. Unlike
 * `String#startsWith`, it takes no position: a third argument is ignored, as the index that {@link zipWith} adds.
 * O(m) for a prefix of m items.
 *
 * @param items - The items to check.
 * @param prefix - The run that must come first.
 * @returns `true` when it does, and so for an empty prefix.
 * @keywords has prefix, begins with, magic bytes, HasPrefix
 * @example
 * startsWith(Uint8Array.of(0x1f, 0x8b, 8, 0), [0x1f, 0x8b]); // => true
 * startsWith(['src'], ['src', 'maps']); // => false
 */
export function startsWith<T>(items: Iterable<T>, prefix: Iterable<T>): boolean {
  assertIterable('startsWith', items);
  assertIterable('startsWith', prefix, 'prefix');

  return withReader(items, (reader) => {
    for (const wanted of prefix) {
      const step = reader.next();
      if (step.done || !sameValueZero(step.value, wanted)) return false;
    }
    return true;
  });
}
