import { isPlain } from '../values/shapes';

export function mergeKind(value: unknown): 'object' | 'array' | 'Map' | undefined {
  if (Array.isArray(value)) return 'array';
  if (value instanceof Map) return 'Map';
  return isPlain(value) ? 'object' : undefined;
}
