export type ListOrKey<K> = Iterable<K> & object;
