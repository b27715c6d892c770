import { assertIterable } from '../internal/assertIterable';
import { withReaders } from '../internal/withReaders';
import { zipRows } from '../internal/zipRows';

/**
 * Builds a Map by pairing a list of keys with a list of values.
 *
 * Like {@link zip}, it stops with the shorter list and closes the other, which may be endless. A repeated key
 * takes its later value. O(n).
 *
 * @param keys - The keys, in the order wanted.
 * @param values - The value for the key at each position.
 * @returns A Map of the pairs.
 * @example
 * maps.fromLists(['x', 'y', 'z'], [3, 4]); // => new Map([['x', 3], ['y', 4]])
 */
export function fromLists<K, V>(keys: Iterable<K>, values: Iterable<V>): Map<K, V> {
  assertIterable('maps.fromLists', keys);
  assertIterable('maps.fromLists', values);
  return new Map(withReaders([keys, values], zipRows) as Iterable<[K, V]>);
}
