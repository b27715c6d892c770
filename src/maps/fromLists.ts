import { assertIterable } from '../internal/checks/assertIterable';
import { withReaders } from '../internal/iteration/withReaders';
import { zipRows } from '../internal/iteration/zipRows';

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
  assertIterable('maps.fromLists', keys, 'keys');
  assertIterable('maps.fromLists', values, 'values');
  return new Map(withReaders([keys, values], zipRows) as Iterable<[K, V]>);
}
