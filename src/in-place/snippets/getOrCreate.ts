/**
 * Reads a key of a Map or a WeakMap, first storing a new value for it if it has none. A stored `undefined` is a value.
 *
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
  if (!map.has(key)) map.set(key, create(key));
  return map.get(key) as V;
}
