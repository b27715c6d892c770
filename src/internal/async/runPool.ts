import { createPool, type Pool } from './createPool';
import { ignoreError } from './errors';
import { readSource } from './readSource';
import type { AsyncSource, Signal, Task } from './types';

/**
 * Runs a pool that each item leaves as its call ends, and hands the results to `keep` as they come. The first error
 * ends the run, without waiting for the other calls.
 */
export function runPool<T, R>(
  caller: string,
  source: AsyncSource<T>,
  fn: Task<T, R>,
  concurrency: number,
  signal: Signal | undefined,
  keep?: (result: Awaited<R>, index: number, item: T) => void,
): Promise<void> {
  const items = readSource(caller, source);
  let pool: Pool;
  let finished = 0;
  let total: number | undefined;

  return new Promise<void>((resolve, reject) => {
    pool = createPool(items, fn, concurrency, signal, {
      onResult(result, index, item) {
        keep?.(result, index, item);
        if (++finished === total) resolve();
        else pool.release(finished);
      },
      onEnd() {
        total = pool.started();
        if (finished === total) resolve();
      },
      onCallError: reject,
      onReadError: reject,
      onAbort: reject,
    });
    pool.release(0);
  }).then(
    async () => {
      await pool.close();
    },
    async (error) => {
      pool.abandon(error);
      await pool.close().catch(ignoreError);
      throw error;
    },
  );
}
