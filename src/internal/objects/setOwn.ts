import { tryAssign } from '../fast/tryAssign';
import { defineOwn } from './defineOwn';

/**
 * Writes an own property of a plain object. Assignment alone would run the inherited `__proto__` setter, and would
 * fail for `toString` where `Object.prototype` is frozen.
 */
export function setOwn<V>(object: Record<PropertyKey, V>, key: PropertyKey, value: V): void {
  if (tryAssign(object, key, value)) return;
  if (key in Object.prototype) defineOwn(object, key, value);
  else object[key] = value;
}
