import { assertFunction } from '../internal/checks/kinds';
import type { MemoizeCache, MemoizeOptions, OwnSignatures } from './internal/MemoizeOptions';
import { readMemoizeOptions, type MemoizeSettings } from './internal/readMemoizeOptions';
import type { Uninstantiated } from './internal/Uninstantiated';

/**
 * Makes an async function that remembers its results, and lets callers at the same time share one call.
 *
 * A rejection reaches all who shared the call and is then forgotten, so the next caller tries again. The cache holds
 * promises. If a call is evicted or deleted from it while still running, it is shared until it settles, and its result
 * is not kept. Keys are made as in {@link memoize}, and a lookup takes the same time: O(1) for one argument.
 *
 * A shared call runs in the async context of its first caller, so put in the key whatever it reads from there.
 *
 * @param fn - The function to call. If it throws, the promise rejects.
 * @param options - `key` tells calls apart, and `cache` keeps their promises. A function alone is the `key`.
 * @returns The remembering function. Its `cache` property is the cache.
 * @keywords cache promises, deduplicate requests, single flight, pMemoize, cache fetch results
 * @example
 * let requests = 0;
 * const load = memoizeAsync(async (id) => `field ${id}, request ${++requests}`);
 * await Promise.all([load(7), load(7)]); // => ['field 7, request 1', 'field 7, request 1']
 */
export function memoizeAsync<
  A extends unknown[] = any,
  R = unknown,
  C extends MemoizeCache = Map<unknown, Promise<Awaited<R>>>,
  This = unknown,
  F extends Uninstantiated = Uninstantiated,
>(
  fn: F & ((this: This, ...args: A) => R),
  options?: MemoizeOptions<A, C> | (((...args: A) => unknown) & { readonly cache?: unknown }),
): OwnSignatures<F, (this: This, ...args: A) => R, (...args: never) => Promise<unknown>> &
  ((this: This, ...args: A) => Promise<Awaited<R>>) & { readonly cache: C };
export function memoizeAsync(fn: (...args: unknown[]) => unknown, options: MemoizeSettings = {}): unknown {
  assertFunction('memoizeAsync', fn);
  const { key, cache } = readMemoizeOptions('memoizeAsync', options);

  const running = new Map<unknown, Promise<unknown>>();
  async function memoized(this: unknown, ...args: unknown[]): Promise<unknown> {
    const id = key.apply(this, args);
    const known = memoized.cache.get(id) ?? running.get(id);
    if (known) return known;

    const call = new Promise((resolve) => resolve(fn.apply(this, args)));
    // Should the cache refuse the key, nobody is left to await the call.
    call.catch(() => {});
    memoized.cache.set(id, call);
    running.set(id, call);
    try {
      return await call;
    } catch (error) {
      if (memoized.cache.get(id) === call) memoized.cache.delete(id);
      throw error;
    } finally {
      running.delete(id);
    }
  }
  memoized.cache = cache;
  return memoized;
}
