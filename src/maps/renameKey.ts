import { rangeError } from '../internal/errors/errors';
import { sameValueZero } from '../internal/values/sameValueZero';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Copies a map with one key replaced by another, in the same position.
 *
 * If another entry has the new key, that entry is dropped. To rename all keys, use {@link maps.mapKeys}. O(n).
 *
 * @param map - The entries to copy.
 * @param from - The key to replace.
 * @param to - The key that takes its place and its value.
 * @returns A new Map.
 * @throws A `RangeError` when the map lacks `from`.
 * @keywords change a key, replace a key and keep its position, rekey an entry
 * @example
 * maps.renameKey(new Map([['nmae', 'Ada'], ['age', 36]]), 'nmae', 'name'); // => new Map([['name', 'Ada'], ['age', 36]])
 */
export function renameKey<K = any, V = any>(map: MapLike<K, V>, from: NoInfer<K>, to: K): Map<K, V> {
  assertMap('maps.renameKey', map);

  const renamed = new Map<K, V>();
  for (const [key, value] of map) {
    if (sameValueZero(key, from)) renamed.set(to, value);
    else if (!sameValueZero(key, to)) renamed.set(key, value);
  }
  if (!renamed.has(to)) throw rangeError('maps.renameKey', 'from must be a key of the map', from);
  return renamed;
}
