import type { Signal } from './types';

/** What to fail with once a signal has aborted. Some hosts, such as React Native, give their signals no `reason`. */
export function abortReason(signal: Signal): unknown {
  if (signal.reason !== undefined) return signal.reason;
  return Object.assign(new Error('This operation was aborted'), { name: 'AbortError' });
}

/** Named as the reason of `AbortSignal.timeout` is, so that one test of `error.name` serves for both. */
export function timeoutError(message: string): Error {
  return Object.assign(new Error(message), { name: 'TimeoutError' });
}

/** Handles a rejection that nobody is waiting for, or that must not hide an earlier error. */
export function ignoreError(): void {}
