import { assertTest } from '../internal/checks/kinds';
import { assertRecord } from '../internal/objects/assertRecord';
import { setOwn } from '../internal/objects/ownKeys';
import type { Narrowed } from '../internal/values/Narrowed';
import type { KeyText, PropertyCallback, PropertyValue, SomeOf, SomeWith } from './internal/propertyTypes';

/**
 * Copies the properties that pass a test.
 *
 * It looks at own enumerable string keys. A type guard narrows the values. O(n).
 *
 * @param object - The object to copy from.
 * @param test - Gets `(value, key)`. A truthy result keeps the property, so `Boolean` keeps the truthy values.
 * @returns A plain object, in the order of `object`.
 * @keywords filter object, filter by value, keep properties where, select entries
 * @example
 * pickBy({ oat: 4, rye: 0, corn: 7 }, (rows) => rows > 0); // => { oat: 4, corn: 7 }
 */
export function pickBy<T extends object, S extends PropertyValue<T>>(
  object: T,
  test: (value: PropertyValue<T>, key: KeyText<T>) => value is S,
): SomeWith<T, S>;
export function pickBy<T extends object, S>(
  object: T,
  test: (value: unknown, key: KeyText<T>) => value is S,
): SomeWith<T, Narrowed<PropertyValue<T>, S>>;
export function pickBy<T extends object>(object: T, test: PropertyCallback<T, unknown>): SomeOf<T>;
export function pickBy(object: Record<string, never>, test: (value: never, key: never) => unknown): object {
  assertRecord('pickBy', object, 'maps.filter');
  assertTest('pickBy', test);

  const picked = {};
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    const value = object[key] as never;
    if (test(value, key as never)) setOwn(picked, key, value);
  }
  return picked;
}
