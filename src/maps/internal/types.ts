/**
 * What the `maps` functions read: a `Map`, a `ReadonlyMap`, or a map container, mutable or immutable.
 *
 * Where a function looks a key up, the container decides which keys are equal and what a lookup costs. Where it
 * goes through the entries or builds a result, keys are equal as they are in a `Map`.
 */
export interface MapLike<K, V> extends Iterable<readonly [K, V]> {
  /** The number of entries. */
  readonly size: number;
  /** Tells a stored `undefined` from a missing key. */
  has(key: K): boolean;
  /** The key's value. */
  get(key: K): V | undefined;
  /** Called in place of `get` where it exists, so that reading an `LruMap` does not reorder it. */
  peek?(key: K): V | undefined;
}
