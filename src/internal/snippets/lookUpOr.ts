export function lookUpOr<K, V, A>(map: ReadonlyMap<K, V>, key: K, absent: A): V | A {
  return map.has(key) ? (map.get(key) as V) : absent;
}
