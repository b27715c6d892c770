import { rangeError } from '../errors/rangeError';

/**
 * A count is an integer of at least 0, or `Infinity` for "all".
 * @snippet keep
 */
export function assertCount(caller: string, value: number, name = 'count'): void {
  if (value !== Infinity && (!Number.isInteger(value) || value < 0)) {
    throw rangeError(caller, `${name} must be an integer >= 0`, value);
  }
}
