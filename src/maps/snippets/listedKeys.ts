export function listedKeys<K>(_caller: string, _map: unknown, keys: Iterable<K>): Iterable<K> {
  return keys;
}
