import { assertFunction } from '../internal/checks/kinds';
import { assertLimit } from '../internal/checks/numbers';

/**
 * Makes a version of an async function that has only so many calls under way at a time.
 *
 * A call starts at once if there is room, and otherwise waits its turn, first come first served. One that fails makes
 * room like any other. A call that awaits another call of the same limited function keeps its place meanwhile, so
 * enough of those will wait for ever. Each call runs in its own caller's async context, as `AsyncLocalStorage` sees
 * it. For the items of one list, {@link mapAsync} is simpler. O(1) per call.
 *
 * @param fn - Gets the arguments and `this` of each call.
 * @param concurrency - The most calls under way at a time: a positive integer, or `Infinity`.
 * @returns The limited function. Each call's promise settles as its own run of `fn` does.
 * @keywords semaphore, mutex, queue requests, one at a time, pLimit, limit parallel calls
 * @example
 * const started = [];
 * const load = limitConcurrency(async (id) => started.push(id), 2);
 * const loads = [load('a'), load('b'), load('c')];
 * started; // => ['a', 'b']
 * await Promise.all(loads); // => [1, 2, 3]
 */
export function limitConcurrency<A extends unknown[] = any, R = unknown, This = unknown>(
  fn: (this: This, ...args: A) => R,
  concurrency: number,
): (this: This, ...args: A) => Promise<Awaited<R>> {
  assertFunction('limitConcurrency', fn);
  assertLimit('limitConcurrency', concurrency);

  /** How to wake each call that has not started, by its place in the order of calling. */
  const waiting = new Map<number, () => void>();
  let called = 0;
  let started = 0;
  let running = 0;

  function wakeNext(): void {
    if (running < concurrency) waiting.get(started)?.();
  }

  async function runInTurn(self: This, args: A): Promise<Awaited<R>> {
    const place = called++;
    // The call waits here, and is not started by the one before it, so that it keeps its own async context.
    if (place > started || running === concurrency)
      await new Promise<void>((wake) => waiting.set(place, wake));
    waiting.delete(place);
    started++;
    running++;
    wakeNext();
    return await fn.apply(self, args);
  }

  function finish(): void {
    running--;
    wakeNext();
  }

  return function (...args) {
    // The caller hears of a failure before the next call starts.
    return new Promise((resolve, reject) => runInTurn(this, args).then(resolve, reject).then(finish));
  };
}
