import { assertIterable } from '../internal/checks/collections';
import { assertIndex } from './internal/assertIndex';

/**
 * Copies items, with another value at one position, like `Array#with`.
 *
 * An index outside the range throws a `RangeError`. To build on the old value, use {@link updateAt}. O(n).
 *
 * @param items - The items to copy.
 * @param index - The position to change. A negative index counts from the end.
 * @param value - What goes there.
 * @returns An array of the same length.
 * @keywords set at index, with, update, change one element
 * @example
 * replaceAt(['a', 'b', 'c'], -1, 'z'); // => ['a', 'b', 'z']
 */
export function replaceAt<T = any>(items: Iterable<T>, index: number, value: T): T[] {
  assertIterable('replaceAt', items);
  const copy = [...items];
  assertIndex('replaceAt', index, copy.length);

  copy.splice(index, 1, value);
  return copy;
}
