import { hasOwn } from '../../internal/objects/ownKeys';
import { isOrdinary } from '../../internal/values/kindOf';
import { isMapLike, isObjectLike } from '../../internal/values/shapes';

/** Whether a plain object within a pattern can match a value. With no keys, it asks for an object of properties. */
export function isMatchable(value: unknown, pattern: object): value is object {
  if (!isObjectLike(value) || Array.isArray(value)) return false;
  return isOrdinary(value) || Reflect.ownKeys(pattern).length > 0;
}

/** Whether a name reads something: a Map's entry, or a property that not every object inherits. */
export function hasProperty(value: object, key: PropertyKey): boolean {
  if (isMapLike(value) && value.has(key)) return true;
  return key in Object.prototype ? hasOwn(value, key) : key in value;
}
