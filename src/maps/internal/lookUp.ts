import type { MapLike } from './types';

/** Reads a value without counting as a use: the `get` of an LruMap would move the key. */
export function lookUp<K, V>(map: MapLike<K, V>, key: K): V | undefined {
  return map.peek ? map.peek(key) : map.get(key);
}
