import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import { assertIndex } from './internal/assertIndex';

/**
 * Copies items, with the one at a position passed through a function.
 *
 * An index outside the range throws a `RangeError`, and `fn` is not called. O(n).
 *
 * @param items - The items to copy.
 * @param index - The position to change. A negative index counts from the end.
 * @param fn - Gets the old item and its index from the front, and gives the new item.
 * @returns An array of the same length.
 * @keywords modify at index, adjust, change one element
 * @example
 * updateAt([1, 2, 3], 1, (n) => n * 10); // => [1, 20, 3]
 */
export function updateAt<T = any>(items: Iterable<T>, index: number, fn: (item: T, index: number) => T): T[] {
  assertIterable('updateAt', items);
  assertFunction('updateAt', fn);
  const copy = [...items];
  assertIndex('updateAt', index, copy.length);

  const position = index < 0 ? index + copy.length : index;
  copy[position] = fn(copy[position]!, position);
  return copy;
}
