import { abortReason } from '../internal/async/errors';
import { startTimer, stopTimer, type Timer } from '../internal/async/timers';
import type { Signal } from '../internal/async/types';
import { assertFunction } from '../internal/checks/kinds';
import { assertDuration } from '../internal/checks/numbers';
import { assertOptions, assertSignal } from '../internal/checks/options';
import { rangeError, typeError } from '../internal/errors/errors';

/**
 * Makes a function that loads one key, and gathers the calls that come close together into one call of `loadMany`.
 *
 * Not pure: it sets timers. If `loadMany` fails, or gives anything but an array with one result per key, every call of
 * that batch is rejected. To fail one key alone, give a rejected promise as its result. Nothing is cached, and a key
 * that is asked for twice is sent twice. To send it once, wrap the function in {@link memoizeAsync}. O(1) per call.
 *
 * A batch runs in the async context of the call that set its timer, which is its first. One that leaves early runs in
 * that of the call that filled or flushed it. So where `loadMany` reads the context, make a function for each request.
 *
 * @param loadMany - Gets the keys in the order of the calls, and gives their results in that order.
 * @param options - A batch leaves `wait` milliseconds (0) after its first call, or at once when it has `maxSize` keys
 *   (`Infinity`). After `signal` aborts, waiting and later calls are rejected with its reason. A batch that has left
 *   goes on.
 * @returns The function that loads a key. Its `flush()` sends the waiting calls at once.
 * @keywords DataLoader, batch requests, coalesce calls, N+1 queries, bulk fetch by id
 * @example
 * const batches = [];
 * const load = batchAsync(async (ids) => {
 *   batches.push(ids);
 *   return ids.map((id) => `field ${id}`);
 * });
 * [await Promise.all([load(7), load(9)]), batches]; // => [['field 7', 'field 9'], [[7, 9]]]
 */
export function batchAsync<K = any, V = unknown>(
  loadMany: (keys: K[]) => readonly V[] | PromiseLike<readonly V[]>,
  options: {
    readonly wait?: number | undefined;
    readonly maxSize?: number | undefined;
    readonly signal?: Signal | undefined;
  } = {},
): { (key: K): Promise<Awaited<V>>; flush(): void } {
  assertFunction('batchAsync', loadMany, 'loadMany');
  assertOptions('batchAsync', options, '{ wait: 10 }');
  assertSignal('batchAsync', options);
  const { wait = 0, maxSize = Infinity, signal } = options;
  assertDuration('batchAsync', wait);
  if (maxSize !== Infinity && (!Number.isInteger(maxSize) || maxSize < 1)) {
    throw rangeError('batchAsync', 'maxSize must be a positive integer', maxSize);
  }

  const waiting: { key: K; resolve(result: V): void; reject(error: unknown): void }[] = [];
  let timer: Timer | undefined;

  async function load(key: K): Promise<Awaited<V>> {
    if (signal?.aborted) throw abortReason(signal);
    return await new Promise<V>((resolve, reject) => {
      waiting.push({ key, resolve, reject });
      if (waiting.length === 1) {
        timer = startTimer(flush, wait);
        signal?.addEventListener('abort', abort);
      }
      if (waiting.length === maxSize) flush();
    });
  }

  function takeWaiting(): typeof waiting {
    stopTimer(timer);
    signal?.removeEventListener('abort', abort);
    return waiting.splice(0);
  }

  function abort(): void {
    for (const { reject } of takeWaiting()) reject(abortReason(signal!));
  }

  function flush(): void {
    if (waiting.length > 0) void send(takeWaiting());
  }

  /** Never rejects: a failure goes to the calls of the batch. */
  async function send(batch: typeof waiting): Promise<void> {
    try {
      const results = await loadMany(batch.map(({ key }) => key));
      if (!Array.isArray(results) || results.length !== batch.length) {
        throw typeError('batchAsync', `loadMany must give an array of length ${batch.length}`, results);
      }
      batch.forEach(({ resolve }, index) => resolve(results[index]));
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
  }

  return Object.assign(load, { flush });
}
