// Checks of sizes, counts, indexes and times. Each throws a RangeError.
import { rangeError } from '../errors/errors';

/** @snippet keep */
export function assertSize(caller: string, value: number, name = 'size'): void {
  if (!Number.isInteger(value) || value < 1) {
    throw rangeError(caller, `${name} must be a positive integer`, value);
  }
}

/**
 * A count is an integer of at least 0, or `Infinity` for "all".
 * @snippet keep
 */
export function assertCount(caller: string, value: number, name = 'count'): void {
  if (value !== Infinity && (!Number.isInteger(value) || value < 0)) {
    throw rangeError(caller, `${name} must be an integer >= 0`, value);
  }
}

/**
 * How many calls may be under way at a time: a positive integer, or `Infinity`.
 * @snippet keep
 */
export function assertLimit(caller: string, concurrency: number): void {
  if (concurrency !== Infinity && (!Number.isInteger(concurrency) || concurrency < 1)) {
    throw rangeError(caller, 'concurrency must be a positive integer', concurrency);
  }
}

/** Accepts an integer of either sign. The infinities pass too, as positions beyond either end. */
export function assertInteger(caller: string, value: number, name = 'index'): void {
  if (typeof value !== 'number' || Math.floor(value) !== value) {
    throw rangeError(caller, `${name} must be an integer`, value);
  }
}

/** A time in milliseconds. `Infinity` is a wait that never ends. */
export function assertDuration(caller: string, value: number, name = 'wait'): void {
  if (typeof value !== 'number' || !(value >= 0)) {
    throw rangeError(caller, `${name} must be a number of milliseconds >= 0`, value);
  }
}
