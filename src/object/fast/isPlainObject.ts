// A guard is often asked about primitives and arrays, which can be turned away without reading a tag.
import { isObject } from '../../internal/values/isObject';

export function isNoRecord(value: unknown): boolean {
  return !isObject(value) || Array.isArray(value);
}
