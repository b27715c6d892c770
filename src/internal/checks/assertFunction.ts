import { typeError } from '../errors/typeError';

/** @snippet omit */
export function assertFunction(caller: string, value: unknown, name = 'fn'): void {
  if (typeof value !== 'function') throw typeError(caller, `${name} must be a function`, value);
}
