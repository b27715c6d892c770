import { isThenable } from '../values/isThenable';
import { ignoreError } from './ignoreError';
import { readSource } from './readSource';
import { superviseRun, type SupervisedRun } from './superviseRun';
import type { AsyncSource, Signal, Task } from './types';

type KeepResult<T, R> = (result: Awaited<R>, index: number, item: T) => void;

/**
 * Calls `fn` on every item, reading the next one whenever fewer than `concurrency` calls are under way, and hands
 * each result to `keep` as it comes. The first error ends the run, without waiting for the other calls.
 *
 * This is what `runPool` does, in the form that snippets hold and that it is tested against.
 */
export async function plainPool<T, R>(
  source: AsyncSource<T>,
  fn: Task<T, R>,
  concurrency: number,
  signal: Signal | undefined,
  keep?: KeepResult<T, R>,
): Promise<void> {
  signal?.throwIfAborted();
  const unwanted = new AbortController();
  const abort = (): void => fail(signal?.reason);
  let running = 0;
  let wake: (() => void) | undefined;
  let rejectRun: (error: unknown) => void;

  function fail(error: unknown): void {
    unwanted.abort(error);
    rejectRun(error);
  }

  async function call(item: T, index: number): Promise<void> {
    running++;
    try {
      const result = await fn(item, index, unwanted.signal);
      keep?.(result, index, item);
    } catch (error) {
      fail(error);
    }
    running--;
    wake?.();
  }

  async function callAll(): Promise<void> {
    let index = 0;
    for await (const item of source) {
      if (!unwanted.signal.aborted) call(item, index++);
      if (running === concurrency) await new Promise<void>((resolve) => (wake = resolve));
      if (unwanted.signal.aborted) return;
    }
    while (running > 0) await new Promise<void>((resolve) => (wake = resolve));
  }

  await new Promise<void>((resolve, reject) => {
    rejectRun = reject;
    signal?.addEventListener('abort', abort);
    callAll().then(resolve, fail);
  }).finally(() => signal?.removeEventListener('abort', abort));
}

/**
 * The pool of `plainPool`, driven by callbacks: it closes the source at once on an error, even during a read, and
 * starts the calls for a sync source without awaiting each item.
 * @snippet as plainPool(source, fn, concurrency, signal, keep) - prompt closing
 */
export function runPool<T, R>(
  caller: string,
  source: AsyncSource<T>,
  fn: Task<T, R>,
  concurrency: number,
  signal: Signal | undefined,
  keep?: KeepResult<T, R>,
): Promise<void> {
  const items = readSource(caller, source);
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
