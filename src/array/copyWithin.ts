import { assertIterable } from '../internal/checks/collections';
import { assertInteger } from '../internal/checks/numbers';

/**
 * Copies items, with one stretch of them written over another: `Array#copyWithin` without the mutation.
 *
 * The stretches may overlap. Negative positions count from the end, and those outside the range are clamped, so
 * the length never changes. O(n).
 *
 * @param items - The items to copy.
 * @param target - Where the writing begins.
 * @param start - The first position to read.
 * @param end - The position to stop reading before. By default, it reads to the end.
 * @returns The changed copy.
 * @keywords copy a range, overwrite a stretch, memmove
 * @example
 * copyWithin([1, 2, 3, 4, 5], 0, 3); // => [4, 5, 3, 4, 5]
 */
export function copyWithin<T = any>(items: Iterable<T>, target: number, start: number, end = Infinity): T[] {
  assertIterable('copyWithin', items);
  assertInteger('copyWithin', target, 'target');
  assertInteger('copyWithin', start, 'start');
  assertInteger('copyWithin', end, 'end');

  return [...items].copyWithin(target, start, end);
}
