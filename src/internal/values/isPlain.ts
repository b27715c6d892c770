import { isObject } from './isObject';
import { isRawJson } from './isRawJson';

/** Whether a value is an object as a literal, `JSON.parse` or `Object.create(null)` makes it, in any realm. */
export function isPlain(value: unknown): value is Record<PropertyKey, unknown> {
  if (!isObject(value) || Array.isArray(value)) return false;
  if (Object.prototype.toString.call(value) !== '[object Object]') return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null) return !isRawJson(value);
  return prototype === Object.prototype || Object.hasOwn(prototype, 'isPrototypeOf');
}
