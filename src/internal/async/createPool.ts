import { isThenable } from '../values/shapes';
import { abortReason, ignoreError } from './errors';
import type { SourceReader } from './readSource';
import type { Signal, Task } from './types';

/** Hears what happens in a pool. After anything but a result, no more calls start. */
export interface PoolOwner<T, R> {
  onResult(result: Awaited<R>, index: number, item: T): void;
  onCallError(error: unknown, index: number): void;
  /** The source has failed, or the run could not be set up. */
  onReadError(error: unknown): void;
  /** The source has ended. Calls may still be under way. */
  onEnd(): void;
  onAbort(reason: unknown): void;
}

export interface Pool {
  /** How many calls have been made. */
  started(): number;
  /** Says how many items in all have left the pool, so that others may come in. The first call starts the run. */
  release(count: number): void;
  /** Fires the signal that the calls were given. */
  abandon(reason: unknown): void;
  /** Closes the source and stops listening. An abort cuts short the wait for the source. */
  close(reason?: unknown): Promise<unknown>;
}

/**
 * The algorithm behind every function that takes `concurrency`: while the pool holds fewer items than that, it reads
 * one and calls `fn` on it. The owner decides when an item leaves: as its call ends, or once its result has been read.
 * Only promises are waited for, so the calls for a sync source start at once.
 */
export function createPool<T, R>(
  items: Pick<SourceReader<T>, 'next' | 'return'>,
  fn: Task<T, R>,
  concurrency: number,
  signal: Signal | undefined,
  owner: PoolOwner<T, R>,
): Pool {
  let controller: AbortController | undefined;
  let callSignal: Signal;
  let started = 0;
  let released = 0;
  let isFilling = false;
  let isStopped = false;
  let stopWaiting: ((value?: unknown) => void) | undefined;

  function release(count: number): void {
    released = count;
    if (!isFilling) fill();
  }

  /** Starts calls until the pool is full. It breaks off to wait for the source, and goes on with what `arrived`. */
  function fill(arrived?: IteratorResult<T>): void {
    isFilling = true;
    try {
      if (!controller) setUp();
      if (arrived) receive(arrived);
      while (!isStopped && started - released < concurrency) {
        const step = items.next();
        if (isThenable(step)) {
          step.then(fill, failRead);
          return;
        }
        receive(step);
      }
    } catch (error) {
      failRead(error);
    }
    isFilling = false;
  }

  function setUp(): void {
    controller = new AbortController();
    callSignal = controller.signal;
    if (concurrency > 10) allowManyListeners(callSignal);
    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort);
  }

  function receive(step: IteratorResult<T>): void {
    if (isStopped) return;
    if (!step.done) return call(step.value, started++);
    isStopped = true;
    owner.onEnd();
  }

  function call(item: T, index: number): void {
    const succeed = (result: unknown): void => owner.onResult(result as Awaited<R>, index, item);
    const fail = (error: unknown): void => {
      isStopped = true;
      owner.onCallError(error, index);
    };
    try {
      const result = fn(item, index, callSignal);
      if (isThenable(result)) Promise.resolve(result).then(succeed, fail);
      else succeed(result);
    } catch (error) {
      fail(error);
    }
  }

  function failRead(error: unknown): void {
    isStopped = true;
    owner.onReadError(error);
  }

  function abort(): void {
    const reason = abortReason(signal!);
    isStopped = true;
    stopListening();
    abandon(reason);
    items.return(reason).catch(ignoreError);
    owner.onAbort(reason);
    stopWaiting?.();
  }

  function abandon(reason: unknown): void {
    controller?.abort(reason);
  }

  function close(reason?: unknown): Promise<unknown> {
    isStopped = true;
    return new Promise((resolve, reject) => {
      stopWaiting = resolve;
      items.return(reason).then(resolve, reject);
    }).finally(stopListening);
  }

  function stopListening(): void {
    signal?.removeEventListener('abort', abort);
  }

  return { started: () => started, release, abandon, close };
}

interface NodeGlobals {
  process?: { getBuiltinModule?(id: 'events'): { setMaxListeners(limit: number, target: Signal): void } };
}

/** Node warns of a leak at the eleventh listener, but here each call under way may rightly have one. */
function allowManyListeners(signal: Signal): void {
  try {
    (globalThis as NodeGlobals).process?.getBuiltinModule?.('events').setMaxListeners(Infinity, signal);
  } catch {
    // Node refuses a signal that is not its own, as under jsdom, and it does not warn about such a signal either.
  }
}
