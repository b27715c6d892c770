import { assertInputs } from '../internal/checks/collections';
import { hasCallbackArguments } from '../internal/names/callbackArguments';

/**
 * Yields every value that is in any of the inputs, once.
 *
 * The inputs are read one after another, so only the last may be endless. O(1) per item, and every distinct value
 * stays in memory.
 *
 * @param iterables - The inputs, in order.
 * @returns The distinct items, in first-seen order.
 * @example
 * [...iter.union([2, 1, 2], new Set([3, 1]))]; // => [2, 1, 3]
 */
export function union<T = any>(...iterables: Iterable<T>[]): IterableIterator<T> {
  if (hasCallbackArguments(iterables)) return union(...iterables.slice(0, -2));
  assertInputs('iter.union', iterables);

  return distinctOfAll(iterables);
}

function* distinctOfAll<T>(iterables: readonly Iterable<T>[]): Generator<T, void> {
  const seen = new Set<T>();
  for (const iterable of iterables) {
    for (const item of iterable) {
      if (seen.has(item)) continue;
      seen.add(item);
      yield item;
    }
  }
}
