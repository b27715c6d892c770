import { argumentsKey } from '../internal/argumentsKey';

/**
 * Makes a function that remembers its results, and runs only for arguments that it has not seen.
 *
 * All the arguments count, and are compared as the keys of a Map are. A call that throws is not remembered, but a
 * rejected promise is. Where there are several arguments they are kept for good, even if the cache is cleared: pass
 * `key` to avoid that.
 *
 * @param options - `key` tells calls apart, and `cache` keeps the results. A function alone is the `key`.
 * @returns The remembering function. Its `cache` property is the cache.
 * @example
 * let runs = 0;
 * const area = memoize((width, height) => {
 *   runs++;
 *   return width * height;
 * });
 * [area(2, 3), area(2, 4), area(2, 3), runs]; // => [6, 8, 6, 2]
 */
export function memoize<A extends unknown[], R, This>(
  fn: (this: This, ...args: A) => R,
  options: { key?: (...args: A) => unknown; cache?: Map<unknown, R> } | ((...args: A) => unknown) = {},
): ((this: This, ...args: A) => R) & { readonly cache: Map<unknown, R> } {
  const { key = argumentsKey, cache = new Map<unknown, R>() } =
    typeof options === 'function' ? { key: options } : options;

  function memoized(this: This, ...args: A): R {
    const id = key.apply(this, args);
    if (cache.has(id)) return cache.get(id) as R;
    const result = fn.apply(this, args);
    cache.set(id, result);
    return result;
  }
  return Object.assign(memoized, { cache });
}
