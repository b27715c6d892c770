export type MapLike<K, V> = ReadonlyMap<K, V>;
