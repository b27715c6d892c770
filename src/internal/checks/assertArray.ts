import { adviceForAsync } from '../errors/adviceForAsync';
import { typeError } from '../errors/typeError';

export function assertArray(caller: string, value: unknown, name = 'array'): void {
  if (!Array.isArray(value))
    throw typeError(caller, `${name} must be an array`, value, adviceForAsync(value));
}
