import { asArray } from '../internal/iteration/asArray';
import { assertSize } from '../internal/checks/assertSize';
import type { WindowOptions } from '../internal/iteration/WindowOptions';
import { assertFits } from './internal/assertFits';

/**
 * Slides a window over the items, and gives what it shows at each stop.
 *
 * A result of over 100 million items, windows included, throws a `RangeError`: use {@link iter.windowed} for
 * those. O(n + the size of the result).
 *
 * @param items - The items to slide over.
 * @param size - How many items a window holds: a positive integer.
 * @param options - `step` is the distance between windows, by default 1. `partial` keeps the short windows that
 * run off the end.
 * @returns The windows, each an array of its own.
 * @example
 * windowed([1, 2, 3, 4], 3); // => [[1, 2, 3], [2, 3, 4]]
 * windowed([1, 2, 3, 4], 3, { step: 2, partial: true }); // => [[1, 2, 3], [3, 4]]
 */
export function windowed<T>(items: Iterable<T>, size: number, options: WindowOptions = {}): T[][] {
  const { step = 1, partial = false } = options;
  assertSize('windowed', size);
  assertSize('windowed', step, 'step');
  const array = asArray('windowed', items);

  const countFitting = (length: number): number =>
    Math.max(Math.floor((array.length - length) / step) + 1, 0);
  const full = countFitting(size);
  const count = partial ? countFitting(1) : full;
  // The short windows shrink by a step each, so their mean size is that of the middle one.
  const meanShortSize = array.length - (step * (full + count - 1)) / 2;
  assertFits('windowed', count + full * size + (count - full) * meanShortSize);

  const windows = Array<T[]>(count);
  for (let index = 0, start = 0; index < count; index++, start += step) {
    const part = Array<T>(Math.min(size, array.length - start));
    for (let offset = 0; offset < part.length; offset++) part[offset] = array[start + offset];
    windows[index] = part;
  }
  return windows;
}
