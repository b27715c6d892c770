import { adviceForAsync } from '../../internal/errors/adviceForAsync';
import { typeError } from '../../internal/errors/typeError';

export function assertSequence(caller: string, value: unknown): void {
  if (typeof value !== 'string' && !Array.isArray(value)) {
    throw typeError(caller, 'text must be a string or an array', value, adviceForAsync(value));
  }
}
