import { ignoreError } from './ignoreError';
import type { SourceReader } from './readSource';
import type { Signal } from './types';

export interface SupervisedRun {
  /** What the callbacks are given. */
  readonly signal: Signal;
  /** Fires that signal. */
  abandon(reason: unknown): void;
  /** Closes the source and stops listening. An abort cuts short the wait for the source. */
  close(reason?: unknown): Promise<unknown>;
}

interface NodeGlobals {
  process?: { getBuiltinModule?(id: 'events'): { setMaxListeners(limit: number, target: Signal): void } };
}

/** Ties a run of concurrent callbacks to the caller's signal: an abort stops the callbacks and the source. */
export function superviseRun(
  items: SourceReader<unknown>,
  concurrency: number,
  signal: Signal | undefined,
  onAbort: (reason: unknown) => void,
): SupervisedRun {
  const controller = new AbortController();
  // Node warns of a leak at the eleventh listener, but here each call under way may rightly have one.
  if (concurrency > 10) {
    (globalThis as NodeGlobals).process
      ?.getBuiltinModule?.('events')
      .setMaxListeners(Infinity, controller.signal);
  }
  let stopWaiting: ((value?: unknown) => void) | undefined;

  const stopListening = (): void => signal?.removeEventListener('abort', abort);
  const abort = (): void => {
    stopListening();
    controller.abort(signal!.reason);
    items.return(signal!.reason).catch(ignoreError);
    onAbort(signal!.reason);
    stopWaiting?.();
  };
  if (signal?.aborted) abort();
  else signal?.addEventListener('abort', abort);

  return {
    signal: controller.signal,
    abandon: (reason) => controller.abort(reason),
    close: (reason) =>
      new Promise((resolve, reject) => {
        stopWaiting = resolve;
        items.return(reason).then(resolve, reject);
      }).finally(stopListening),
  };
}
