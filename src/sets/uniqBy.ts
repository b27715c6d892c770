import { assertIterable } from '../internal/checks/collections';
import { isSized } from '../internal/fast/sized';
import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { fastUniqBy } from './fast/uniqBy';

/**
 * Keeps the first item for each key, and drops the later ones. To compare neighbours only, use {@link dedupeBy}.
 *
 * Keys are compared as in a `Set`, so a key that is a fresh array or object never matches another. For a Date,
 * or a key of several fields, use {@link compositeKey}. O(n).
 *
 * @param items - The items, with repeats.
 * @param getKey - Gives the value that makes two items the same, or names the property that holds it.
 * @returns The items that brought a new key, in the input's order.
 * @keywords remove duplicates by key, distinct by key, unique by, uniqueBy
 * @example
 * uniqBy(['Rye', 'oat', 'RYE'], (grain) => grain.toLowerCase()); // => ['Rye', 'oat']
 * uniqBy([{ id: 1, kg: 2 }, { id: 1, kg: 5 }], 'id'); // => [{ id: 1, kg: 2 }]
 */
export function uniqBy<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  getKey: ((item: T, index: number) => unknown) | PropertyName<T, P>,
): T[] {
  assertIterable('uniqBy', items);
  if (typeof getKey !== 'function') return uniqBy(items, readerOf('uniqBy', getKey));
  if (isSized(items)) return fastUniqBy(items, getKey);

  const firsts = new Map<unknown, T>();
  let index = 0;
  for (const item of items) {
    const key = getKey(item, index++);
    if (!firsts.has(key)) firsts.set(key, item);
  }
  return [...firsts.values()];
}
