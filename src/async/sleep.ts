import { abortReason } from '../internal/async/errors';
import { startTimer, stopTimer } from '../internal/async/timers';
import type { Signal } from '../internal/async/types';
import { assertDuration } from '../internal/checks/numbers';
import { assertNotNull, assertSignal } from '../internal/checks/options';

/**
 * Waits for a time.
 *
 * Not pure: it sets a timer. An abort clears the timer, so that nothing keeps the process alive.
 *
 * @param ms - The wait in milliseconds: at least 0, or `Infinity` to wait for the abort.
 * @param options - `signal` ends the wait early.
 * @returns A promise that is fulfilled after the wait, or rejected with the reason of the abort.
 * @remarks Unlike a bare `setTimeout`, it can wait longer than 24 days.
 * @keywords delay, wait, pause, setTimeout as a promise
 * @example
 * await Promise.race([sleep(20).then(() => 'slow'), sleep(1).then(() => 'quick')]); // => 'quick'
 * const controller = new AbortController();
 * const pause = sleep(60_000, { signal: controller.signal });
 * controller.abort();
 * await pause; // => throws AbortError
 */
export function sleep(ms: number, options: { readonly signal?: Signal | undefined } = {}): Promise<void> {
  assertDuration('sleep', ms, 'ms');
  assertNotNull('sleep', options);
  assertSignal('sleep', options);

  const { signal } = options;
  return new Promise((resolve, reject) => {
    if (signal?.aborted) return reject(abortReason(signal));
    const timer = startTimer(() => {
      signal?.removeEventListener('abort', abort);
      resolve();
    }, ms);
    const abort = (): void => {
      stopTimer(timer);
      reject(abortReason(signal!));
    };
    signal?.addEventListener('abort', abort, { once: true });
  });
}
