import { typeError } from '../errors/typeError';

export function assertObject(caller: string, value: unknown, name = 'object'): void {
  if (Object(value) !== value) throw typeError(caller, `${name} must be an object`, value);
}
