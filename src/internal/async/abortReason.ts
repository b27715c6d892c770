import type { Signal } from './types';

/** What to fail with once a signal has aborted. Some hosts, such as React Native, give their signals no `reason`. */
export function abortReason(signal: Signal): unknown {
  if (signal.reason !== undefined) return signal.reason;
  return Object.assign(new Error('This operation was aborted'), { name: 'AbortError' });
}
