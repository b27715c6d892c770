import { assertIterable } from '../internal/checks/assertIterable';
import { sameValueZero } from '../internal/values/sameValueZero';
import { matchInStep } from './internal/matchInStep';

/**
 * Tells whether the items begin with a given run.
 *
 * Both are read only up to the first difference, so either may be endless. `NaN` matches `NaN`. O(m) for a prefix
 * of m items.
 *
 * @param items - The items to check.
 * @param prefix - The run that must come first.
 * @returns `true` when it does, and so for an empty prefix.
 * @example
 * startsWith(Uint8Array.of(0x1f, 0x8b, 8, 0), [0x1f, 0x8b]); // => true
 * startsWith(['src'], ['src', 'maps']); // => false
 */
export function startsWith<T>(items: Iterable<T>, prefix: Iterable<T>): boolean {
  assertIterable('startsWith', items);
  assertIterable('startsWith', prefix, 'prefix');
  return matchInStep(prefix, items, sameValueZero, false);
}
