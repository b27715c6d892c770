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

/**
 * The signatures of `F` where `Plain` cannot say them all, as for a generic or an overloaded function. An `F` with
 * properties adds nothing, since its memoized version does not have them, and nor does one that is not of the `Shape`.
 */
export type OwnSignatures<F, Plain, Shape = unknown> = [Plain] extends [F]
  ? unknown
  : [keyof F, F] extends [never, Shape]
    ? F
    : unknown;
