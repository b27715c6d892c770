import { assertCount } from '../internal/checks/numbers';
import { assertFits } from './internal/assertFits';

/**
 * Builds an array that holds one value many times.
 *
 * An object is shared, not copied. For a fresh one each time, use {@link times}. A count of over 100 million
 * throws a `RangeError`: use {@link iter.replicate} for that. O(n).
 *
 * @param value - The value to repeat.
 * @param count - How often: an integer of at least 0.
 * @returns An array of that length.
 * @keywords repeat, array of n copies, filled array, slices.Repeat
 * @example
 * replicate('-', 3); // => ['-', '-', '-']
 */
export function replicate<T>(value: T, count: number): T[] {
  assertCount('replicate', count);
  assertFits('replicate', count);

  return Array<T>(count).fill(value);
}
