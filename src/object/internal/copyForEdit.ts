import { typeError } from '../../internal/errors/errors';
import { kindOf } from '../../internal/values/kindOf';
import { isPlain } from '../../internal/values/shapes';

/** A copy of an array, a Map or an object that keeps its state in properties. Anything else is refused. */
export function copyForEdit(caller: string, original: object): object {
  if (Array.isArray(original)) return [...original];
  const type = kindOf(original);
  if (type === 'Map') return new Map(original as Map<unknown, unknown>);
  if (type !== 'Object') throw typeError(caller, 'a path must go through objects, lists and maps', original);
  const prototype = Object.getPrototypeOf(original);
  return prototype && isPlain(original) ? { ...original } : Object.setPrototypeOf({ ...original }, prototype);
}
