import { assertEntry, assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';

/**
 * Builds a Map by turning each item into an entry.
 *
 * When a key comes up again, the later value wins, at the earlier position. O(n).
 *
 * @param items - One item per entry.
 * @param toEntry - Gives an item's `[key, value]` pair.
 * @returns The entries, in the input's order.
 * @keywords array to Map, build a lookup table, fromEntries, mapToObj, dict comprehension
 * @example
 * maps.associate(['a=1', 'b=2'], (text) => text.split('=')); // => new Map([['a', '1'], ['b', '2']])
 */
export function associate<T = any, K = unknown, V = unknown>(
  items: Iterable<T>,
  toEntry: (item: T, index: number) => readonly [K, V],
): Map<K, V> {
  assertIterable('maps.associate', items);
  assertFunction('maps.associate', toEntry, 'toEntry');

  const result = new Map<K, V>();
  let index = 0;
  for (const item of items) {
    const entry = toEntry(item, index++);
    assertEntry('maps.associate', entry);
    result.set(entry[0], entry[1]);
  }
  return result;
}
