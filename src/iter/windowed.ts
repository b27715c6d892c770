import { assertIterable } from '../internal/checks/collections';
import { assertSize } from '../internal/checks/numbers';
import { assertOptions } from '../internal/checks/options';
import type { WindowOptions } from '../internal/iteration/WindowOptions';
import { isCallbackArray } from '../internal/names/callbackArguments';

/**
 * Slides a window over the items, and yields what it shows at each stop.
 *
 * Only the current window is held, and nothing is read beyond it. O(size + step) per window.
 *
 * @param items - The items to slide over.
 * @param size - How many items a window holds: a positive integer.
 * @param options - `step` is the distance between windows, by default 1. `partial` keeps the short windows that
 * run off the end.
 * @returns The windows, each an array of its own that you may keep or change.
 * @example
 * [...iter.windowed([1, 2, 3, 4], 3)]; // => [[1, 2, 3], [2, 3, 4]]
 * [...iter.windowed([1, 2, 3, 4], 2, { step: 3, partial: true })]; // => [[1, 2], [4]]
 */
export function windowed<T = any>(
  items: Iterable<T>,
  size: number,
  options?: WindowOptions,
): IterableIterator<T[]>;
export function windowed<T>(
  items: Iterable<T>,
  size: number,
  options: WindowOptions = {},
  sizes?: unknown,
): IterableIterator<T[]> {
  if (isCallbackArray(sizes)) return windowed(items, size);
  assertOptions('iter.windowed', options, '{ step: 2 }');
  const { step = 1, partial = false } = options;
  assertIterable('iter.windowed', items);
  assertSize('iter.windowed', size);
  assertSize('iter.windowed', step, 'step');

  return slide(items, size, step, partial);
}

function* slide<T>(items: Iterable<T>, size: number, step: number, partial: boolean): Generator<T[], void> {
  let held: T[] = [];
  let gap = 0;
  // The overlap is copied before a window is handed on, since its reader may change it.
  const advance = (): T[] => {
    const current = held;
    held = current.slice(step);
    gap = step - size;
    return current;
  };

  for (const item of items) {
    if (gap > 0) gap--;
    else held.push(item);
    if (held.length === size) yield advance();
  }
  while (partial && held.length > 0) yield advance();
}
