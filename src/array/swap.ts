import { assertIterable } from '../internal/checks/assertIterable';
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
 * @example
 * swap(['a', 'b', 'c'], 0, -1); // => ['c', 'b', 'a']
 */
export function swap<T>(items: Iterable<T>, i: number, j: number): T[] {
  assertIterable('swap', items);
  const copy = [...items];
  assertIndex('swap', i, copy.length);
  assertIndex('swap', j, copy.length);
  const [first] = copy.splice(i, 1, copy.at(j)!);
  copy.splice(j, 1, first);
  return copy;
}
