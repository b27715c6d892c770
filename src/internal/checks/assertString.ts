import { typeError } from '../errors/typeError';

export function assertString(caller: string, value: unknown, name = 'text'): void {
  if (typeof value !== 'string') throw typeError(caller, `${name} must be a string`, value);
}
