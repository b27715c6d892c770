import { typeError } from '../../internal/errors/errors';

/** Arithmetic would read a string as a number, and `null` as 0. */
export function assertNumber(caller: string, value: unknown, name: string): void {
  if (typeof value !== 'number') throw typeError(caller, `${name} must be a number`, value);
}
