import { timeoutError } from '../internal/async/errors';
import { startTimer, stopTimer, type Timer } from '../internal/async/timers';
import type { Signal } from '../internal/async/types';
import { assertDuration } from '../internal/checks/numbers';
import { typeError } from '../internal/errors/errors';
import { isThenable } from '../internal/values/shapes';

/**
 * Gives up on work that takes too long.
 *
 * Not pure: it sets a timer, which is cleared as soon as the work is done. A promise cannot be stopped, so pass a
 * function where the work can take a signal. Whatever the work gives or throws after the deadline is ignored. For a
 * limit on each item of a stream, use {@link asyncIter.timeout}.
 *
 * @param work - A promise, or a function that is called at once with a signal that fires at the deadline.
 * @param ms - The time allowed, in milliseconds: at least 0, or `Infinity`.
 * @returns The outcome of the work, or a rejection with an error whose `name` is `'TimeoutError'`.
 * @keywords deadline, time limit for a promise, abort a slow request, pTimeout, wait_for
 * @example
 * await withTimeout(Promise.resolve('in time'), 1000); // => 'in time'
 * await withTimeout((signal) => sleep(60_000, { signal }), 5); // => throws TimeoutError
 */
export function withTimeout<R>(
  work: PromiseLike<R> | ((signal: Signal) => R),
  ms: number,
): Promise<Awaited<R>> {
  assertWork(work);
  assertDuration('withTimeout', ms, 'ms');

  const deadline = new AbortController();
  let timer: Timer;
  return new Promise<Awaited<R>>((resolve, reject) => {
    timer = startTimer(() => {
      const error = timeoutError(`withTimeout: no result within ${ms} ms`);
      reject(error);
      deadline.abort(error);
    }, ms);
    Promise.resolve(typeof work === 'function' ? work(deadline.signal) : work).then(resolve, reject);
  }).finally(() => stopTimer(timer));
}

function assertWork(work: unknown): void {
  if (typeof work !== 'function' && !isThenable(work)) {
    throw typeError('withTimeout', 'work must be a promise or a function', work);
  }
}
