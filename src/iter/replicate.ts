import { assertCount } from '../internal/checks/numbers';
import { isCallbackArray } from '../internal/names/callbackArguments';

/**
 * Yields one value again and again.
 *
 * Unlike in {@link replicate}, the count may be left out, and then there is no end.
 * To repeat several values in turn, use {@link iter.cycle}. O(1) each.
 *
 * @param value - The value to repeat. An object is shared, not copied.
 * @param count - How often, by default without end. The {@link map} of Sheaves would pass its index here, so wrap
 * the call.
 * @returns The repeats.
 * @example
 * [...iter.replicate('ho', 3)]; // => ['ho', 'ho', 'ho']
 */
export function replicate<T>(value: T, count?: number): IterableIterator<T>;
export function replicate<T>(value: T, count = Infinity, mapped?: unknown): IterableIterator<T> {
  if (isCallbackArray(mapped)) return replicate(value);
  assertCount('iter.replicate', count);

  return repeats(value, count);
}

function* repeats<T>(value: T, count: number): Generator<T, void> {
  for (let given = 0; given < count; given++) yield value;
}
