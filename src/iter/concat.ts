import { assertInputs } from '../internal/checks/collections';
import { hasCallbackArguments } from '../internal/names/callbackArguments';

/**
 * Yields the items of several inputs, one input after another.
 *
 * An input is opened only when its turn comes, so stopping early leaves the later ones untouched. O(1) per item.
 *
 * @param iterables - The inputs, in order. A string is read by code point.
 * @returns All their items.
 * @example
 * [...iter.concat(['header'], new Set(['a', 'b']))]; // => ['header', 'a', 'b']
 */
export function concat<T extends unknown[]>(
  ...iterables: { [K in keyof T]: Iterable<T[K]> }
): IterableIterator<T[number]>;
export function concat(...iterables: readonly Iterable<unknown>[]): IterableIterator<unknown> {
  if (hasCallbackArguments(iterables)) return concat(...iterables.slice(0, -2));
  assertInputs('iter.concat', iterables);

  return oneAfterAnother(iterables);
}

function* oneAfterAnother(iterables: readonly Iterable<unknown>[]): Generator<unknown, void> {
  for (const iterable of iterables) {
    for (const item of iterable) yield item;
  }
}
