import { assertIterable } from '../internal/checks/assertIterable';
import { oneAfterAnother } from './internal/oneAfterAnother';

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
  ...iterables: { readonly [K in keyof T]: Iterable<T[K]> }
): IterableIterator<T[number]>;
export function concat(...iterables: readonly Iterable<unknown>[]): IterableIterator<unknown> {
  for (const iterable of iterables) assertIterable('iter.concat', iterable, 'each input');
  return oneAfterAnother(iterables);
}
