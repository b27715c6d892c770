import { assertIterable } from '../internal/checks/collections';
import { assertIndex } from './internal/assertIndex';

/**
 * Copies items, with two of them trading places.
 *
 * A negative index counts from the end, and one outside the range throws a `RangeError`. O(n).
 *
 * @param items - The items to copy.
 * @param i - The position of one item.
 * @param j - The position of the other, which may be the same.
 * @returns The reordered copy.
 * @keywords exchange, switch places, swapIndices
 * @example
 * swap(['a', 'b', 'c'], 0, -1); // => ['c', 'b', 'a']
 */
export function swap<T = any>(items: Iterable<T>, i: number, j: number): T[] {
  assertIterable('swap', items);
  const copy = [...items];
  assertIndex('swap', i, copy.length, 'i');
  assertIndex('swap', j, copy.length, 'j');

  const first = i < 0 ? i + copy.length : i;
  const second = j < 0 ? j + copy.length : j;
  [copy[first], copy[second]] = [copy[second]!, copy[first]!];
  return copy;
}
