import { assertFunction } from '../internal/checks/assertFunction';

/**
 * Reads a key of a map, first storing a new value for it if it has none.
 *
 * A stored `undefined` counts as a value. If `create` throws, nothing is stored. O(1) on a `Map`.
 *
 * @param map - A `Map`, a `WeakMap` or a mutable map container.
 * @param key - The key to read.
 * @param create - Makes the value from the key. It runs only when the key is absent.
 * @returns The value that was there, or the new one.
 * @example
 * const byLength = new Map();
 * for (const grain of ['rye', 'corn', 'oat']) getOrCreate(byLength, grain.length, () => []).push(grain);
 * byLength; // => new Map([[3, ['rye', 'oat']], [4, ['corn']]])
 */
export function getOrCreate<K, V>(
  map: { has(key: K): boolean; get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: NoInfer<K>,
  create: (key: K) => NoInfer<V>,
): V {
  if (!map?.has || !map.set) throw new TypeError(`getOrCreate: ${String(map)} is not a map`);
  assertFunction('getOrCreate', create, 'create');
  const found = map.get(key);
  if (found !== undefined || map.has(key)) return found as V;
  const value = create(key);
  map.set(key, value);
  return value;
}
