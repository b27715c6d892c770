import { abortReason } from '../internal/async/errors';
import { startTimer, stopTimer, type Timer } from '../internal/async/timers';
import type { Signal } from '../internal/async/types';
import { assertFunction } from '../internal/checks/kinds';
import { assertCount, assertDuration } from '../internal/checks/numbers';
import { assertOptions, assertSignal } from '../internal/checks/options';
import { typeError } from '../internal/errors/errors';

export interface RetryOptions {
  /** How many more attempts may follow the first: an integer of at least 0, or `Infinity`. By default 3. */
  readonly retries?: number | undefined;
  /** The milliseconds between two attempts, or a function of the one that failed and its error. By default 0. */
  readonly delay?: number | ((attempt: number, error: unknown) => number) | undefined;
  /** Asked after each failure that has a retry left, and may be async. A falsy answer gives up. */
  readonly shouldRetry?: ((error: unknown, attempt: number) => unknown) | undefined;
  /** Ends the attempts at once, with the signal's reason. */
  readonly signal?: Signal | undefined;
}

/**
 * Calls a function until it succeeds, or has failed too often.
 *
 * Not pure: it sets timers. The first attempt starts at once, and no wait follows the last. An abort does not wait for
 * the attempt under way, whose outcome is then ignored. To limit the time of each attempt, use {@link withTimeout}
 * within `fn`.
 *
 * There is no wait unless you give a `delay`. For waits that grow, make it with {@link backoff}.
 *
 * @remarks p-retry's `minTimeout`, `maxTimeout` and `factor` are ignored.
 * @param fn - Gets the number of the attempt, from 1, and a signal that fires on an abort. It fails by throwing or
 *   by rejecting.
 * @param options - `retries` (3), `delay` (0), `shouldRetry` and `signal`.
 * @returns The first result. The promise is rejected with the last error, or with the reason of the abort.
 * @keywords try again, exponential backoff, flaky request, attempts, pRetry
 * @example
 * const connect = async (attempt) => (attempt < 3 ? Promise.reject(new Error('busy')) : `attempt ${attempt}`);
 * await retry(connect, { retries: 5, delay: (attempt) => 2 ** attempt }); // => 'attempt 3'
 * await retry(connect, { retries: 1 }); // => throws Error
 */
export function retry<R>(
  fn: (attempt: number, signal: Signal) => R,
  options: RetryOptions = {},
): Promise<Awaited<R>> {
  // Unchecked, a bad `fn` would be tried again like any other failure.
  if (typeof fn !== 'function') {
    throw typeError('retry', 'fn must be a function', fn, 'write retry(() => work())');
  }
  if (arguments.length <= 2) assertOptions('retry', options, '{ retries: 5 }');
  assertSignal('retry', options);
  const { retries = 3, delay = 0, shouldRetry = () => true, signal = new AbortController().signal } = options;
  assertCount('retry', retries, 'retries');
  assertFunction('retry', shouldRetry, 'shouldRetry');
  if (typeof delay !== 'function') assertDuration('retry', delay, 'delay');

  let timer: Timer | undefined;

  async function attemptAll(): Promise<Awaited<R>> {
    for (let attempt = 1; ; attempt++) {
      if (signal.aborted) throw abortReason(signal);
      try {
        return await fn(attempt, signal);
      } catch (error) {
        if (attempt > retries || signal.aborted) throw error;
        if (!(await shouldRetry(error, attempt)) || signal.aborted) throw error;
        const ms = typeof delay === 'function' ? delay(attempt, error) : delay;
        assertDuration('retry', ms, 'delay');
        // Endless attempts with no timer between them would let nothing else run, not even an abort.
        if (ms > 0 || retries === Infinity) {
          await new Promise<void>((resolve) => (timer = startTimer(resolve, ms)));
        }
      }
    }
  }

  // An abort rejects this promise at once, and the loop ends at its next check of the signal.
  let abort: () => void;
  return new Promise<Awaited<R>>((resolve, reject) => {
    abort = () => reject(abortReason(signal));
    signal.addEventListener('abort', abort);
    attemptAll().then(resolve, reject);
  }).finally(() => {
    signal.removeEventListener('abort', abort);
    stopTimer(timer);
  });
}
