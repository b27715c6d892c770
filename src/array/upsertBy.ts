import { assertIterable } from '../internal/checks/collections';
import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { sameValueZero } from '../internal/values/sameValueZero';

/**
 * Copies items, with a value in place of the first item that has its key, or at the end if none has.
 *
 * Later items with that key stay as they are. O(n).
 *
 * @param items - The current items.
 * @param value - The new or updated item.
 * @param getKey - Gives an item's identity, or names the property that holds it. For `value`, which has no position
 * yet, the index is -1.
 * @returns The changed copy.
 * @keywords insert or update, replace or append, add or replace by id, replaceOrAppend
 * @example
 * const cart = [{ id: 'tea', count: 1 }];
 * upsertBy(cart, { id: 'tea', count: 2 }, (line) => line.id); // => [{ id: 'tea', count: 2 }]
 * upsertBy(cart, { id: 'jam', count: 1 }, (line) => line.id).length; // => 2
 * upsertBy(cart, { id: 'tea', count: 3 }, 'id'); // => [{ id: 'tea', count: 3 }]
 */
export function upsertBy<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  value: T,
  getKey: ((item: T, index: number) => unknown) | PropertyName<T, P>,
): T[] {
  assertIterable('upsertBy', items);
  if (typeof getKey !== 'function') return upsertBy(items, value, readerOf('upsertBy', getKey));

  const copy = [...items];
  const key = getKey(value, -1);
  const position = copy.findIndex((item, index) => sameValueZero(getKey(item, index), key));
  if (position < 0) copy.push(value);
  else copy[position] = value;
  return copy;
}
