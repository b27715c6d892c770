import { rangeError } from '../errors/rangeError';

/**
 * How many calls may be under way at a time: a positive integer, or `Infinity`.
 * @snippet keep
 */
export function assertLimit(caller: string, concurrency: number): void {
  if (concurrency !== Infinity && (!Number.isInteger(concurrency) || concurrency < 1)) {
    throw rangeError(caller, 'concurrency must be a positive integer', concurrency);
  }
}
