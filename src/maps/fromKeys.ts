import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';

/**
 * Builds a Map from a list of keys, computing the value of each.
 *
 * A repeated key is computed again, and the later value wins. O(n).
 *
 * @param keys - The keys, in the order wanted.
 * @param getValue - Gets each key and its index.
 * @returns A Map with an entry for every distinct key.
 * @keywords initialize a Map, default value per key, dict.fromkeys, keys to Map
 * @example
 * maps.fromKeys(['todo', 'done'], () => []); // => new Map([['todo', []], ['done', []]])
 */
export function fromKeys<K = any, V = unknown>(
  keys: Iterable<K>,
  getValue: (key: K, index: number) => V,
): Map<K, V> {
  assertIterable('maps.fromKeys', keys, 'keys');
  assertFunction('maps.fromKeys', getValue, 'getValue');

  const result = new Map<K, V>();
  let index = 0;
  for (const key of keys) result.set(key, getValue(key, index++));
  return result;
}
