import { assertConcurrency } from '../checks/assertConcurrency';
import { assertFunction } from '../checks/assertFunction';
import type { AsyncSource, ConcurrencyOptions, Task } from './types';
import { isThenable } from '../values/isThenable';
import { ignoreError, readSource } from './readSource';
import { superviseRun, type SupervisedRun } from './superviseRun';

/**
 * Calls `fn` on every item, reading the next one whenever fewer than `concurrency` calls are under way, and hands
 * each result to `keep` as it comes. The first error ends the run, without waiting for the other calls.
 */
export function runPool<T, R>(
  caller: string,
  source: AsyncSource<T>,
  fn: Task<T, R>,
  options: ConcurrencyOptions,
  defaultConcurrency: number,
  keep?: (result: Awaited<R>, index: number, item: T) => void,
): Promise<void> {
  const items = readSource(caller, source);
  assertFunction(caller, fn);
  assertConcurrency(caller, options);
  const { concurrency = defaultConcurrency, signal } = options;
  let run: SupervisedRun;

  return new Promise<void>((resolve, reject) => {
    let started = 0;
    let running = 0;
    let reading = false;
    let ended = false;

    const fail = (error: unknown): void => {
      ended = true;
      reject(error);
    };

    const start = (step: IteratorResult<T>): void => {
      if (step.done) ended = true;
      if (ended) return;
      const index = started++;
      const result = fn(step.value, index, run.signal);
      if (!isThenable(result)) return keep?.(result as Awaited<R>, index, step.value);
      running++;
      Promise.resolve(result).then((value) => {
        running--;
        keep?.(value, index, step.value);
        fill();
      }, fail);
    };

    /** Starts calls until the pool is full or the source must be waited for. `arrived` is what it then gave. */
    const fill = (arrived?: IteratorResult<T>): void => {
      try {
        if (arrived) {
          reading = false;
          start(arrived);
        }
        while (!ended && !reading && running < concurrency) {
          const step = items.next();
          if (isThenable(step)) {
            reading = true;
            step.then(fill, fail);
          } else start(step);
        }
        if (ended && running === 0) resolve();
      } catch (error) {
        fail(error);
      }
    };

    run = superviseRun(items, concurrency, signal, fail);
    fill();
  }).then(
    async () => {
      await run.close();
    },
    async (error) => {
      run.abandon(error);
      await run.close().catch(ignoreError);
      throw error;
    },
  );
}
