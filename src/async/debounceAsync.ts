import { abortReason } from '../internal/async/errors';
import { startTimer, stopTimer, type Timer } from '../internal/async/timers';
import type { Signal } from '../internal/async/types';
import { assertFunction } from '../internal/checks/kinds';
import { assertDuration } from '../internal/checks/numbers';
import { assertOptions, assertSignal } from '../internal/checks/options';
import { typeError } from '../internal/errors/errors';

/**
 * Puts an async function off until its calls have paused, and gives every caller the outcome.
 *
 * Not pure: it sets timers. The calls of one burst share one run, with the latest arguments, and one promise. A call
 * during a run starts a new burst, so runs that take longer than `wait` can overlap: wrap `fn` in
 * {@link limitConcurrency} to have them take turns. For `leading`, `maxWait` or `flush()`, use {@link debounce}.
 *
 * The shared run has the async context of the call that set its timer, which is the latest.
 *
 * @param fn - Gets the arguments and `this` of the latest call. If it throws, the promise is rejected.
 * @param wait - The pause that ends a burst of calls, in milliseconds.
 * @param options - After `signal` aborts, waiting and later calls are rejected with its reason, which is never
 *   reported as unhandled. A run under way goes on.
 * @returns The debounced function. Each call's promise settles as the run that covers it does.
 * @keywords debounce a promise, search as you type, autosave, async validation, pDebounce
 * @example
 * const search = debounceAsync(async (text) => `results for ${text}`, 5);
 * await Promise.all([search('o'), search('oat')]); // => ['results for oat', 'results for oat']
 */
export function debounceAsync<A extends unknown[] = any, R = unknown, This = unknown>(
  fn: (this: This, ...args: A) => R,
  wait: number,
  options: { readonly signal?: Signal | undefined } = {},
): (this: This, ...args: A) => Promise<Awaited<R>> {
  assertFunction('debounceAsync', fn);
  assertDuration('debounceAsync', wait);
  assertOptions('debounceAsync', options, '{ signal }');
  assertSignal('debounceAsync', options);
  assertNoEdges(options);

  const { signal } = options;
  let timer: Timer | undefined;
  /** The promise of the calls that are waiting. */
  let outcome: Promise<Awaited<R>> | undefined;
  let settle: (run: Promise<Awaited<R>>) => void;

  function endBurst(): void {
    stopTimer(timer);
    signal?.removeEventListener('abort', abort);
    outcome = undefined;
  }

  function abort(): void {
    outcome?.catch(() => {});
    endBurst();
    settle(Promise.reject(abortReason(signal!)));
  }

  return function (...args) {
    const run = async (): Promise<Awaited<R>> => await fn.apply(this, args);
    const shared = (outcome ??= new Promise((resolve) => (settle = resolve)));
    stopTimer(timer);
    timer = startTimer(() => {
      // `fn` may start the next burst, which replaces `settle`.
      const settleThis = settle;
      endBurst();
      settleThis(run());
    }, wait);
    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort);
    return shared;
  };
}

function assertNoEdges(options: unknown): void {
  if (Object(options).leading || Object(options).maxWait) {
    throw typeError('debounceAsync', 'options must have no leading or maxWait', options, 'use debounce');
  }
}
