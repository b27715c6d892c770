/** Where results are kept: a Map, a WeakMap, an `LruMap`, or your own object with these methods. */
export interface MemoizeCache<K = unknown, V = unknown> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
  has(key: K): boolean;
  delete(key: K): unknown;
}

export interface MemoizeOptions<A extends unknown[], C> {
  /** Gets the arguments and `this` of a call, and gives the key of its result. By default all arguments count. */
  key?: (...args: A) => unknown;
  /** By default a new `Map`, which keeps every result. */
  cache?: C;
}
