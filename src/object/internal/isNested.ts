import { isHandle } from '../../internal/values/marks';
import { isNamespace, isObjectLike, isPlain } from '../../internal/values/shapes';

/** Whether the functions that map deeply go into a value. Any other is a leaf, which they share. */
export function isNested(value: unknown): value is object {
  if (isHandle(value)) return false;
  return isObjectLike(value) && (Array.isArray(value) || isPlain(value) || isNamespace(value));
}
