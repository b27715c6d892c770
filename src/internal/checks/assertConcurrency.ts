import { assertSize } from './assertSize';
import type { ConcurrencyOptions } from '../async/types';

/** A number in place of the options, or a controller in place of its signal, would otherwise set no limit. */
export function assertConcurrency(caller: string, options: ConcurrencyOptions): void {
  if (Object(options) !== options)
    throw new TypeError(`${caller}: ${String(options)} is not an options object`);
  const { concurrency = Infinity, signal } = options;
  if (concurrency !== Infinity) assertSize(caller, concurrency, 'concurrency');
  if (signal && !signal.addEventListener) {
    throw new TypeError(`${caller}: ${String(signal)} is not an AbortSignal`);
  }
}
