import type { AsyncSource, Task } from '../async/types';
import { assertLimit } from '../checks/numbers';

/** Calls `fn` on every item, `concurrency` at a time, and hands each result to `keep`. The first error ends the run. */
export async function runPool<T, R>(
  caller: string,
  source: AsyncSource<T>,
  fn: Task<T, R>,
  concurrency: number,
  signal: AbortSignal | undefined,
  keep?: (result: Awaited<R>, index: number, item: T) => void,
): Promise<void> {
  assertLimit(caller, concurrency);
  signal?.throwIfAborted();

  const unwanted = new AbortController();
  const abort = (): void => fail(signal?.reason);
  let running = 0;
  let wake: (() => void) | undefined;
  let rejectRun: (error: unknown) => void;

  function fail(error: unknown): void {
    rejectRun(error);
    unwanted.abort(error);
    wake?.();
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
      if (!unwanted.signal.aborted) void call(item, index++);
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
