import { isPlain } from '../internal/values/shapes';

/**
 * Tells whether a value is an object as a literal, `JSON.parse` or `Object.create(null)` makes it.
 *
 * One from an iframe or a `vm` context counts too. Arrays, instances of classes, and objects with a
 * `Symbol.toStringTag`, such as `Math`, do not. O(1).
 *
 * @param value - The value to test.
 * @returns Whether it is a plain object.
 * @keywords is object literal, is POJO, is record, is dictionary
 * @example
 * isPlainObject({ constructor: Date }); // => true
 * isPlainObject(new Date()); // => false
 */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  return isPlain(value);
}
