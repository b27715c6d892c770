import type { AsyncSource, ConcurrencyOptions, Task } from '../../internal/async/types';

/**
 * Maps items with an async function, at most `concurrency` at a time, and gives the results in the order of the input.
 *
 * There is no limit by default. The first error, or an abort, rejects the promise without waiting for the calls under
 * way: their signal fires, and no new one starts. The source is closed once the reads under way have ended.
 *
 * @example
 * await mapAsync([1, 2, 3], async (n) => n * 10, { concurrency: 2 }); // => [10, 20, 30]
 */
export function mapAsync<T, R>(
  source: AsyncSource<T>,
  fn: Task<T, R>,
  { concurrency = Infinity, signal }: ConcurrencyOptions = {},
): Promise<Awaited<R>[]> {
  if (concurrency !== Infinity && (!Number.isInteger(concurrency) || concurrency < 1)) {
    throw new RangeError('concurrency must be a positive integer');
  }

  // A generator queues its reads, so the workers can share it.
  const items = (async function* () {
    yield* source;
  })();
  const controller = new AbortController();
  const abort = (): void => controller.abort(signal?.reason);
  const results: Awaited<R>[] = [];
  let started = 0;
  let workers = 0;

  return new Promise<Awaited<R>[]>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', abort);
    controller.signal.addEventListener('abort', () => reject(controller.signal.reason));
    void work();

    /** Each worker that finds an item starts one more, up to the limit. It never rejects. */
    async function work(): Promise<void> {
      workers++;
      try {
        while (!controller.signal.aborted) {
          const step = await items.next();
          if (step.done || controller.signal.aborted) break;
          const index = started++;
          if (workers < concurrency) void work();
          results[index] = await fn(step.value, index, controller.signal);
        }
      } catch (error) {
        reject(error);
        controller.abort(error);
      }
      if (--workers === 0) resolve(results);
    }
  }).finally(() => {
    signal?.removeEventListener('abort', abort);
    items.return().catch(() => {});
  });
}
