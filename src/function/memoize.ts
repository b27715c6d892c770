import { assertFunction } from '../internal/checks/assertFunction';
import { argumentsKey } from './internal/argumentsKey';
import { assertCache } from './internal/assertCache';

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
 * Makes a function that remembers its results, and runs only for arguments that it has not seen.
 *
 * Arguments are compared as the keys of a Map are, so objects by identity. `this` is passed on but is not part of the
 * key. A call that throws is not remembered; for promises, use {@link memoizeAsync}.
 *
 * Each result is one entry of the cache, so an `LruMap` bounds the memory however many arguments there are. A lone
 * argument is its own key. Any other list gets a string for a key, which a WeakMap cannot take: pass `key` then.
 * A lookup is O(1) for one argument, and otherwise O(k) in their number and the length of the strings among them.
 *
 * @param fn - A function whose result depends only on its arguments.
 * @param options - How calls are told apart, and where results are kept.
 * @returns The remembering function. Its `cache` property is the cache.
 * @example
 * let runs = 0;
 * const area = memoize((width, height) => {
 *   runs++;
 *   return width * height;
 * });
 * [area(2, 3), area(2, 4), area(2, 3)]; // => [6, 8, 6]
 * runs; // => 2
 */
export function memoize<A extends unknown[], R, C extends MemoizeCache = Map<unknown, R>, This = unknown>(
  fn: (this: This, ...args: A) => R,
  options?: MemoizeOptions<A, C>,
): ((this: This, ...args: A) => R) & { readonly cache: C };
export function memoize(
  fn: (...args: unknown[]) => unknown,
  { key = argumentsKey, cache = new Map() }: MemoizeOptions<unknown[], MemoizeCache> = {},
): unknown {
  assertFunction('memoize', fn);
  assertFunction('memoize', key, 'key');
  assertCache('memoize', cache);

  function memoized(this: unknown, ...args: unknown[]): unknown {
    const id = key.apply(this, args);
    const known = cache.get(id);
    if (known !== undefined || cache.has(id)) return known;
    const result = fn.apply(this, args);
    cache.set(id, result);
    return result;
  }
  return Object.assign(memoized, { cache });
}
