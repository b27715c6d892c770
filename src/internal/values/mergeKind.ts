import { typeError } from '../errors/errors';
import { kindOf } from './kindOf';
import { isNamespace, isObjectLike, isPlain } from './shapes';

/** What a merge takes a value for, or `undefined` if it does not look inside. Only values of one kind are merged. */
export function mergeKind(value: unknown): 'object' | 'array' | 'Map' | undefined {
  if (!isObjectLike(value)) return undefined;
  if (Array.isArray(value)) return 'array';
  if (isPlain(value) || isNamespace(value)) return 'object';
  return value instanceof Map || kindOf(value) === 'Map' ? 'Map' : undefined;
}

export function assertMergeable(caller: string, value: unknown, name: string): void {
  if (!mergeKind(value)) throw typeError(caller, `${name} must be a plain object, a Map or an array`, value);
}
