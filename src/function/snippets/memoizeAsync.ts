import { argumentsKey } from '../internal/argumentsKey';

/**
 * Makes an async function that remembers its results, and lets callers at the same time share one call.
 *
 * A rejection reaches all who shared the call and is then forgotten, so the next caller tries again. The shared call
 * runs in the async context of its first caller. Arguments are compared as the keys of a Map are. Where there are
 * several they are kept for good, even if the cache is cleared: pass `key` to avoid that.
 *
 * @param options - `key` tells calls apart, and `cache` keeps their promises. A function alone is the `key`.
 * @returns The remembering function. Its `cache` property is the cache. A call that is deleted from it while still
 *   running is shared until it settles.
 * @example
 * let requests = 0;
 * const load = memoizeAsync(async (id) => `field ${id}, request ${++requests}`);
 * await Promise.all([load(7), load(7)]); // => ['field 7, request 1', 'field 7, request 1']
 */
export function memoizeAsync<A extends unknown[], R, This>(
  fn: (this: This, ...args: A) => R | PromiseLike<R>,
  options:
    { key?: (...args: A) => unknown; cache?: Map<unknown, Promise<R>> } | ((...args: A) => unknown) = {},
): ((this: This, ...args: A) => Promise<R>) & { readonly cache: Map<unknown, Promise<R>> } {
  const { key = argumentsKey, cache = new Map<unknown, Promise<R>>() } =
    typeof options === 'function' ? { key: options } : options;
  const running = new Map<unknown, Promise<R>>();

  async function memoized(this: This, ...args: A): Promise<R> {
    const id = key.apply(this, args);
    const known = cache.get(id) ?? running.get(id);
    if (known) return known;

    const call = new Promise<R>((resolve) => resolve(fn.apply(this, args)));
    cache.set(id, call);
    running.set(id, call);
    try {
      return await call;
    } catch (error) {
      cache.delete(id);
      throw error;
    } finally {
      running.delete(id);
    }
  }
  return Object.assign(memoized, { cache });
}
