import { assertIterable } from '../internal/checks/collections';
import { assertSize } from '../internal/checks/numbers';
import { assertOptions } from '../internal/checks/options';
import type { WindowOptions } from '../internal/iteration/WindowOptions';
import { isCallbackArray } from '../internal/names/callbackArguments';
import { MIN_SLICED_WINDOW, fastWindowed } from './fast/windowed';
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
 * @keywords sliding window, rolling, moving average, aperture, n-grams
 * @example
 * windowed([1, 2, 3, 4], 3); // => [[1, 2, 3], [2, 3, 4]]
 * windowed([1, 2, 3, 4], 3, { step: 2, partial: true }); // => [[1, 2, 3], [3, 4]]
 */
export function windowed<T = any>(items: Iterable<T>, size: number, options?: WindowOptions): T[][];
export function windowed<T>(
  items: Iterable<T>,
  size: number,
  options: WindowOptions = {},
  sizes?: unknown,
): T[][] {
  if (isCallbackArray(sizes)) return windowed(items, size);
  assertOptions('windowed', options, '{ step: 2 }');
  const { step = 1, partial = false } = options;
  assertIterable('windowed', items);
  assertSize('windowed', size);
  assertSize('windowed', step, 'step');

  const array = [...items];
  const count = countWindows(array.length, partial ? 1 : size, step);
  assertFits('windowed', count + countShown(array.length, size, step, count));
  if (size < MIN_SLICED_WINDOW) return fastWindowed(array, size, step, count);

  return Array.from({ length: count }, (_, index) => array.slice(index * step, index * step + size));
}

/** How many windows hold at least `minSize` items. */
function countWindows(length: number, minSize: number, step: number): number {
  return Math.max(Math.floor((length - minSize) / step) + 1, 0);
}

/** How many items the first `count` windows hold in all. */
function countShown(length: number, size: number, step: number, count: number): number {
  const full = countWindows(length, size, step);
  // The short windows shrink by a step each, so their mean size is that of the middle one.
  const meanShortSize = length - (step * (full + count - 1)) / 2;
  return full * size + (count - full) * meanShortSize;
}
