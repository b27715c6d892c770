import { isNamespace } from '../../internal/values/isNamespace';
import { isObject } from '../../internal/values/isObject';
import { isPlain } from '../../internal/values/isPlain';
import { isHandle } from '../../internal/values/marks';

/** Whether the functions that map deeply go into a value. Any other is a leaf, which they share. */
export function isNested(value: unknown): value is object {
  if (isHandle(value)) return false;
  return isObject(value) && (Array.isArray(value) || isPlain(value) || isNamespace(value));
}
