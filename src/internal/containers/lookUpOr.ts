interface Lookup<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  peek?(key: K): V | undefined;
}

/**
 * The value of a key in a caller's map, or `absent`. It does not count as a use in an LruMap.
 *
 * `has` comes first, since the `get` of some maps adds a missing key. It is asked again about an `undefined`, since an
 * entry can expire between two questions.
 */
export function lookUpOr<K, V, A>(map: Lookup<K, V>, key: K, absent: A): V | A {
  if (!map.has(key)) return absent;
  const value = map.peek ? map.peek(key) : map.get(key);
  return value !== undefined || map.has(key) ? (value as V) : absent;
}
