import { isNamespace } from './isNamespace';
import { isObject } from './isObject';
import { isPlain } from './isPlain';
import { kindOf } from './kindOf';

/** What a merge takes a value for, or `undefined` if it does not look inside. Only values of one kind are merged. */
export function mergeKind(value: unknown): 'object' | 'array' | 'Map' | undefined {
  if (!isObject(value)) return undefined;
  if (Array.isArray(value)) return 'array';
  if (isPlain(value) || isNamespace(value)) return 'object';
  return value instanceof Map || kindOf(value) === 'Map' ? 'Map' : undefined;
}
