import { assertIterable } from '../internal/checks/collections';
import { assertIndex } from './internal/assertIndex';

/**
 * Copies items, without the one at a position.
 *
 * An index outside the range throws a `RangeError`. Mind that the -1 of a failed search means the last item. O(n).
 *
 * @param items - The items to remove from.
 * @param index - The position to leave out. A negative index counts from the end.
 * @returns The shorter array.
 * @keywords delete by index, remove element, pullAt, slices.Delete
 * @example
 * removeAt(['a', 'b', 'c'], 1); // => ['a', 'c']
 * removeAt(['a', 'b', 'c'], 3); // => throws RangeError
 */
export function removeAt<T = any>(items: Iterable<T>, index: number): T[] {
  assertIterable('removeAt', items);
  const copy = [...items];
  assertIndex('removeAt', index, copy.length);

  copy.splice(index, 1);
  return copy;
}
