import { assertIterable } from '../internal/checks/collections';
import { assertIndex } from './internal/assertIndex';

/**
 * Copies items, with new ones put in before a position.
 *
 * An index equal to the length appends. One further out throws a `RangeError`. To have it clamped, use
 * {@link splice}. O(n).
 *
 * @param items - The items to add to.
 * @param index - The item that the new ones go before. A negative index counts from the end.
 * @param values - The new items.
 * @returns The longer array.
 * @keywords add at index, insert before, insertAll, slices.Insert
 * @example
 * insertAt(['a', 'd'], 1, 'b', 'c'); // => ['a', 'b', 'c', 'd']
 * insertAt(['a', 'c'], -1, 'b'); // => ['a', 'b', 'c']
 */
export function insertAt<T = any>(items: Iterable<T>, index: number, ...values: readonly T[]): T[] {
  assertIterable('insertAt', items);
  const copy = [...items];
  if (index !== copy.length) assertIndex('insertAt', index, copy.length);

  const rest = copy.splice(index);
  return [...copy, ...values, ...rest];
}
