import { typeError } from '../../internal/errors/errors';

/** `+` would join a string to the total, and count `null` as 0. */
export function assertNumberAt(caller: string, value: unknown, index: number): asserts value is number {
  if (typeof value !== 'number')
    throw typeError(caller, `the value at index ${index} must be a number`, value);
}
