import { holdProcess, startTimer, stopTimer, type Timer } from '../internal/async/timers';
import { assertFunction } from '../internal/checks/kinds';
import { assertDuration } from '../internal/checks/numbers';
import { assertOptions, assertSignal } from '../internal/checks/options';
import { assertSomeEdge } from './internal/assertSomeEdge';
import type { DebounceOptions, Paced } from './internal/Paced';
import type { Uninstantiated } from './internal/Uninstantiated';

export type { DebounceOptions, Paced };

/**
 * Puts a function off until its calls have paused for `wait` milliseconds, then runs the latest of them.
 *
 * Not pure: it sets timers. It never reads the clock, so fake timers alone drive it. An error from a run that was put
 * off is thrown from its timer. To get each call's outcome as a promise, use {@link debounceAsync}. For a steady
 * rate, use {@link throttle}.
 *
 * @remarks A run that was put off has the async context of the call that set its timer. That is the latest call, or
 * for a run that `maxWait` forces, the first of the burst.
 * @param fn - Gets the arguments and `this` of the latest call.
 * @param wait - The pause that ends a burst of calls, in milliseconds.
 * @param options - `leading` (off by default), `trailing` (on), `maxWait` and `signal`.
 * @returns The debounced function, with `cancel()`, `flush()` and `pending()`.
 * @keywords wait until typing stops, delay calls, coalesce events, search as you type, funnel
 * @example
 * const saved = [];
 * const save = debounce((text) => saved.push(text), 300);
 * save('o');
 * save('oat');
 * save.flush();
 * saved; // => ['oat']
 */
export function debounce<A extends unknown[] = any, R = unknown, This = unknown>(
  fn: ((this: This, ...args: A) => R) & Uninstantiated,
  wait = 0,
  options: DebounceOptions = {},
): Paced<A, R, This> {
  assertFunction('debounce', fn);
  assertDuration('debounce', wait);
  assertOptions('debounce', options, '{ leading: true }');
  assertSignal('debounce', options);
  const { leading = false, trailing = true, maxWait = Infinity, signal } = options;
  assertDuration('debounce', maxWait, 'maxWait');
  assertSomeEdge('debounce', leading, trailing);

  let pause: Timer | undefined;
  let deadline: Timer | undefined;
  let waiting: (() => R) | undefined;
  let result: R | undefined;

  function cancel(): void {
    stopTimer(pause);
    stopTimer(deadline);
    signal?.removeEventListener('abort', cancel);
    pause = deadline = waiting = undefined;
  }

  function endBurst(): void {
    const run = waiting;
    cancel();
    if (run) result = run();
  }

  function startDeadline(): void {
    deadline = startTimer(reachDeadline, Math.max(maxWait, wait));
    // The pause is always under way too, and keeps the process alive for as long as a call waits.
    holdProcess(deadline, false);
  }

  function reachDeadline(): void {
    const run = waiting;
    if (!run) return cancel();
    waiting = undefined;
    startDeadline();
    holdProcess(pause!, false);
    result = run();
  }

  function debounced(this: This, ...args: A): R | undefined {
    if (signal?.aborted) return result;
    const startsBurst = !pause;
    stopTimer(pause);
    pause = startTimer(endBurst, wait);
    if (startsBurst) signal?.addEventListener('abort', cancel);
    if (startsBurst && maxWait < Infinity) startDeadline();

    const runsNow = startsBurst && leading;
    if (trailing && !runsNow) waiting = () => fn.apply(this, args);
    holdProcess(pause, waiting !== undefined);
    if (runsNow) result = fn.apply(this, args);
    return result;
  }

  function flush(): R | undefined {
    if (waiting) endBurst();
    return result;
  }

  return Object.assign(debounced, { cancel, flush, pending: () => waiting !== undefined });
}
