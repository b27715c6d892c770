import { typeError } from '../errors/typeError';

export function assertFunction(caller: string, value: unknown, name = 'fn'): void {
  if (typeof value !== 'function') throw typeError(caller, `${name} must be a function`, value);
}
