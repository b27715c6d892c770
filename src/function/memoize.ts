import { assertFunction } from '../internal/checks/kinds';
import type { MemoizeCache, MemoizeOptions, OwnSignatures } from './internal/MemoizeOptions';
import { readMemoizeOptions, type MemoizeSettings } from './internal/readMemoizeOptions';
import type { Uninstantiated } from './internal/Uninstantiated';

export type { MemoizeCache, MemoizeOptions } from './internal/MemoizeOptions';

/**
 * Makes a function that remembers its results, and runs only for arguments that it has not seen.
 *
 * All the arguments count, where lodash looks at the first: as a callback of `map`, wrap the call, or the index will
 * count too. They are compared as the keys of a Map are, so objects by identity. `this` is passed on but is not part
 * of the key. A call that throws is not remembered; for promises, use {@link memoizeAsync}.
 *
 * Each result is one entry of the cache, so an `LruMap` bounds the memory however many arguments there are. A lone
 * argument is its own key. Any other list gets a string for a key, which a WeakMap cannot take: pass `key` then.
 * A lookup is O(1) for one argument, and otherwise O(k) in their number and the length of the strings among them.
 *
 * @param fn - A function whose result depends only on its arguments.
 * @param options - `key` tells calls apart, and `cache` keeps the results. A function alone is the `key`.
 * @returns The remembering function. Its `cache` property is the cache.
 * @keywords cache results, remember return values, lru_cache, memoizeWith, memo
 * @example
 * let runs = 0;
 * const area = memoize((width, height) => {
 *   runs++;
 *   return width * height;
 * });
 * [area(2, 3), area(2, 4), area(2, 3)]; // => [6, 8, 6]
 * runs; // => 2
 */
export function memoize<
  A extends unknown[] = any,
  R = unknown,
  C extends MemoizeCache = Map<unknown, R>,
  This = unknown,
  F extends Uninstantiated = Uninstantiated,
>(
  fn: F & ((this: This, ...args: A) => R),
  options?: MemoizeOptions<A, C> | (((...args: A) => unknown) & { readonly cache?: unknown }),
): OwnSignatures<F, (this: This, ...args: A) => R> & ((this: This, ...args: A) => R) & { readonly cache: C };
export function memoize(fn: (...args: unknown[]) => unknown, options: MemoizeSettings = {}): unknown {
  assertFunction('memoize', fn);
  const { key, cache } = readMemoizeOptions('memoize', options);

  function memoized(this: unknown, ...args: unknown[]): unknown {
    const id = key.apply(this, args);
    const known = memoized.cache.get(id);
    if (known !== undefined || memoized.cache.has(id)) return known;
    const result = fn.apply(this, args);
    memoized.cache.set(id, result);
    return result;
  }
  memoized.cache = cache;
  return memoized;
}
