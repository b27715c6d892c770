import { assertIterable } from '../internal/checks/collections';
import { assertIndex } from './internal/assertIndex';

/**
 * Copies items, with one of them moved to another position, as when dragging it in a list.
 *
 * The items in between shift by one to make room; {@link swap} leaves them be. A negative index counts from the
 * end, and one outside the range throws a `RangeError`. O(n).
 *
 * @param items - The items to copy.
 * @param from - Where the item is.
 * @param to - Where it stands in the result.
 * @returns The reordered copy.
 * @keywords reorder, drag and drop, change position, arrayMove
 * @example
 * move(['a', 'b', 'c', 'd'], 0, 2); // => ['b', 'c', 'a', 'd']
 * move(['a', 'b', 'c', 'd'], -1, 0); // => ['d', 'a', 'b', 'c']
 */
export function move<T = any>(items: Iterable<T>, from: number, to: number): T[] {
  assertIterable('move', items);
  const copy = [...items];
  assertIndex('move', from, copy.length, 'from');
  assertIndex('move', to, copy.length, 'to');

  const target = to < 0 ? to + copy.length : to;
  const [moved] = copy.splice(from, 1);
  copy.splice(target, 0, moved!);
  return copy;
}
