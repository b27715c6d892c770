import { assertFunction } from '../internal/checks/assertFunction';
import { setOwn } from '../internal/objects/setOwn';
import { assertObject } from '../internal/checks/assertObject';
import type { KeyText, PropertyCallback, PropertyValue } from './internal/propertyTypes';

/**
 * Copies the properties that pass a test.
 *
 * It looks at own enumerable string keys. A type guard narrows the values. O(n).
 *
 * @param object - The object to copy from.
 * @param test - Gets `(value, key)`. A truthy result keeps the property.
 * @returns A plain object, in the order of `object`.
 * @example
 * pickBy({ oat: 4, rye: 0, corn: 7 }, (rows) => rows > 0); // => { oat: 4, corn: 7 }
 */
export function pickBy<T extends object, S extends PropertyValue<T>>(
  object: T,
  test: (value: PropertyValue<T>, key: KeyText<T>) => value is S,
): string extends keyof T ? Record<string, S> : { [K in keyof T]?: T[K] & S };
export function pickBy<T extends object>(
  object: T,
  test: PropertyCallback<T, unknown>,
): string extends keyof T ? T : Partial<T>;
export function pickBy(object: Record<string, never>, test: (value: never, key: never) => unknown): object {
  assertObject('pickBy', object);
  assertFunction('pickBy', test, 'test');
  const picked = {};

  for (const key of Object.keys(object)) {
    const value = object[key];
    if (test(value, key as never)) setOwn(picked, key, value);
  }
  return picked;
}
