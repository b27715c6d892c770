export function lookUp<K, V>(map: ReadonlyMap<K, V>, key: K): V | undefined {
  return map.get(key);
}
