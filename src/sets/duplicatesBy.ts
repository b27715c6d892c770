import { assertIterable } from '../internal/checks/collections';
import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';

/**
 * Finds the keys that several items share, and gives the first item for each.
 *
 * For all the items of each key, use {@link groupBy}. For a Date, or a key of several fields, use
 * {@link compositeKey}. O(n).
 *
 * @param items - The items to check.
 * @param getKey - Gives the value that should be unique, or names the property that holds it.
 * @returns One item per repeated key, in the input's order.
 * @keywords find repeated ids, clashing keys, non-unique by field, find duplicate records
 * @example
 * duplicatesBy(['Rye', 'oat', 'RYE', 'rye'], (grain) => grain.toLowerCase()); // => ['Rye']
 * duplicatesBy([{ id: 1 }, { id: 2 }, { id: 2 }], 'id'); // => [{ id: 2 }]
 */
export function duplicatesBy<T = any, P extends PropertyKey = keyof T>(
  items: Iterable<T>,
  getKey: ((item: T, index: number) => unknown) | PropertyName<T, P>,
): T[] {
  assertIterable('duplicatesBy', items);
  if (typeof getKey !== 'function') return duplicatesBy(items, readerOf('duplicatesBy', getKey));

  const firsts = new Map<unknown, T>();
  const repeated = new Set<unknown>();
  let index = 0;
  for (const item of items) {
    const key = getKey(item, index++);
    if (firsts.has(key)) repeated.add(key);
    else firsts.set(key, item);
  }
  return [...firsts].filter(([key]) => repeated.has(key)).map(([, item]) => item);
}
