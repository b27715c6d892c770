import { adviceForAsync, typeError } from '../../internal/errors/errors';

export function assertSequence(caller: string, value: unknown): void {
  if (typeof value !== 'string' && !Array.isArray(value)) {
    throw typeError(caller, 'text must be a string or an array', value, adviceForAsync(value));
  }
}
