import { holdProcess, startTimer, stopTimer, type Timer } from '../internal/async/timers';
import { assertFunction } from '../internal/checks/kinds';
import { assertDuration } from '../internal/checks/numbers';
import { assertOptions, assertSignal } from '../internal/checks/options';
import { assertSomeEdge } from './internal/assertSomeEdge';
import type { Paced, ThrottleOptions } from './internal/Paced';
import type { Uninstantiated } from './internal/Uninstantiated';

export type { ThrottleOptions };

/**
 * Lets a function run at most once in any `wait` milliseconds.
 *
 * Of the calls that come too early, the latest runs when the time is up, and starts a new wait. Only `flush()` and
 * `cancel()` can bring two runs closer. Not pure: it sets timers, though it never reads the clock. An error from a run
 * that was put off is thrown from its timer. To wait for the calls to stop, use {@link debounce}.
 *
 * @remarks A run that was put off has the async context of the call that set its timer. That is the call that began
 * the burst, though the arguments are the latest call's.
 * @param fn - Gets the arguments and `this` of the latest call.
 * @param wait - The least time between two runs, in milliseconds.
 * @param options - `leading` and `trailing`, both on by default, and `signal`.
 * @returns The throttled function, with `cancel()`, `flush()` and `pending()`.
 * @keywords rate limit, at most once per interval, scroll handler, slow down calls, funnel
 * @example
 * const shown = [];
 * const show = throttle((percent) => shown.push(percent), 100);
 * [10, 20, 30].forEach((percent) => show(percent));
 * show.flush();
 * shown; // => [10, 30]
 */
export function throttle<A extends unknown[] = any, R = unknown, This = unknown>(
  fn: ((this: This, ...args: A) => R) & Uninstantiated,
  wait = 0,
  options: ThrottleOptions = {},
): Paced<A, R, This> {
  assertFunction('throttle', fn);
  assertDuration('throttle', wait);
  assertOptions('throttle', options, '{ leading: false }');
  assertSignal('throttle', options);
  const { leading = true, trailing = true, signal } = options;
  assertSomeEdge('throttle', leading, trailing);

  let timer: Timer | undefined;
  let waiting: (() => R) | undefined;
  let result: R | undefined;

  function cancel(): void {
    stopTimer(timer);
    signal?.removeEventListener('abort', cancel);
    timer = waiting = undefined;
  }

  function startWait(): void {
    cancel();
    timer = startTimer(() => (waiting ? flush() : cancel()), wait);
    holdProcess(timer, false);
    signal?.addEventListener('abort', cancel);
  }

  function flush(): R | undefined {
    const run = waiting;
    if (!run) return result;
    // The wait starts first, so that it holds even if the function throws or calls itself.
    startWait();
    result = run();
    return result;
  }

  function throttled(this: This, ...args: A): R | undefined {
    if (signal?.aborted) return result;
    const runsNow = !timer && leading;
    if (!timer) startWait();
    if (runsNow) result = fn.apply(this, args);
    else if (trailing) waiting = () => fn.apply(this, args);
    if (waiting) holdProcess(timer!, true);
    return result;
  }

  return Object.assign(throttled, { cancel, flush, pending: () => waiting !== undefined });
}
