import { typeError } from '../errors/typeError';
import { mergeKind } from '../values/mergeKind';

export function assertMergeable(caller: string, value: unknown, name: string): void {
  if (!mergeKind(value)) throw typeError(caller, `${name} must be a plain object, a Map or an array`, value);
}
