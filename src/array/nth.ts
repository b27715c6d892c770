import { assertIterable } from '../internal/checks/collections';
import { assertInteger } from '../internal/checks/numbers';

/**
 * Gives the item at a position, like `Array#at` for any iterable.
 *
 * O(1) for an array. Any other source is read up to the index, or whole for a negative one.
 *
 * @param items - The items to look into.
 * @param index - The position, from 0. A negative index counts from the end.
 * @returns The item, or `undefined` outside the range.
 * @keywords at, element at index, get by position, negative index
 * @example
 * nth(new Set(['a', 'b', 'c']), 1); // => 'b'
 * nth('a😀', -1); // => '😀'
 */
export function nth<T = any>(items: Iterable<T>, index: number): T | undefined {
  assertIterable('nth', items);
  assertInteger('nth', index);

  if (Array.isArray(items)) return items.at(index);
  if (index < 0) return [...items].at(index);
  let position = 0;
  for (const item of items) {
    if (position++ === index) return item;
  }
  return undefined;
}
