import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { sameValueZero } from '../internal/values/sameValueZero';

/**
 * Copies items, with a value in place of the first item that has its key, or at the end if none has.
 *
 * Later items with that key stay as they are. O(n).
 *
 * @param items - The current items.
 * @param value - The new or updated item.
 * @param getKey - Gives an item's identity. For `value`, which has no position yet, the index is -1.
 * @returns The changed copy.
 * @example
 * const cart = [{ id: 'tea', count: 1 }];
 * upsertBy(cart, { id: 'tea', count: 2 }, (line) => line.id); // => [{ id: 'tea', count: 2 }]
 * upsertBy(cart, { id: 'jam', count: 1 }, (line) => line.id).length; // => 2
 */
export function upsertBy<T>(items: Iterable<T>, value: T, getKey: (item: T, index: number) => unknown): T[] {
  assertIterable('upsertBy', items);
  assertFunction('upsertBy', getKey, 'getKey');
  const copy = [...items];
  const key = getKey(value, -1);
  let index = 0;
  while (index < copy.length && !sameValueZero(getKey(copy[index], index), key)) index++;
  copy[index] = value;
  return copy;
}
