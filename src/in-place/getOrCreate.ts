import { assertFunction } from '../internal/checks/kinds';
import { typeError } from '../internal/errors/errors';
import { isMapLike } from '../internal/values/shapes';

/**
 * Reads a key of a map, first storing a new value for it if it has none.
 *
 * A stored `undefined` counts as a value. If `create` throws, nothing is stored. O(1) on a `Map`.
 *
 * @param map - A `Map`, a `WeakMap` or a mutable map container.
 * @param key - The key to read.
 * @param create - Makes the value from the key. It runs only when the key is absent.
 * @returns The value that was there, or the new one.
 * @throws A `TypeError` when the value cannot be stored, because the map is immutable.
 * @keywords get or insert, getOrInsertComputed, computeIfAbsent, setdefault, defaultdict, upsert
 * @example
 * const byLength = new Map();
 * for (const grain of ['rye', 'corn', 'oat']) getOrCreate(byLength, grain.length, () => []).push(grain);
 * byLength; // => new Map([[3, ['rye', 'oat']], [4, ['corn']]])
 */
export function getOrCreate<K = any, V = any>(
  map: { has(key: K): boolean; get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: NoInfer<K>,
  create: (key: K) => NoInfer<V>,
): V {
  if (!map?.has || !map.set) throw typeError('getOrCreate', 'map must be a Map or a WeakMap', map);
  assertFunction('getOrCreate', create, 'create');

  const found = map.get(key);
  if (found !== undefined || map.has(key)) return found as V;
  const value = create(key);
  const changed = map.set(key, value);
  if (isMapLike(changed) && changed !== map && !map.has(key)) {
    throw typeError('getOrCreate', 'map must be mutable', map, 'keep the copy that its set returns');
  }
  // A reactive map hands out a proxy of what it stores, and sees only the changes made through that.
  return map.get(key) ?? value;
}
