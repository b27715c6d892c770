import { assertIterable } from '../internal/checks/collections';
import { withReader } from '../internal/iteration/withReader';

/**
 * Builds a Map by pairing a list of keys with a list of values.
 *
 * Like {@link zip}, it stops with the shorter list and closes the other, which may be endless. A repeated key
 * takes its later value. O(n).
 *
 * @param keys - The keys, in the order wanted.
 * @param values - The value for the key at each position.
 * @returns A Map of the pairs.
 * @keywords zip into a Map, zipObject, zipmap, two arrays to Map
 * @example
 * maps.fromLists(['x', 'y', 'z'], [3, 4]); // => new Map([['x', 3], ['y', 4]])
 */
export function fromLists<K = any, V = any>(keys: Iterable<K>, values: Iterable<V>): Map<K, V> {
  assertIterable('maps.fromLists', keys, 'keys');
  assertIterable('maps.fromLists', values, 'values');

  return withReader(values, (reader) => {
    const result = new Map<K, V>();
    for (const key of keys) {
      const step = reader.next();
      if (step.done) break;
      result.set(key, step.value);
    }
    return result;
  });
}
