import { assertTest } from '../internal/checks/kinds';
import { assertRecord } from '../internal/objects/assertRecord';
import { setOwn } from '../internal/objects/ownKeys';
import type { GeneralGuard } from '../internal/values/GeneralGuard';
import type { KeyText, PropertyCallback, PropertyValue, SomeOf, SomeWithout } from './internal/propertyTypes';

/**
 * Copies the properties that fail a test: just those that {@link pickBy} leaves out.
 *
 * It looks at own enumerable string keys. A type guard, such as {@link isNil}, takes its type out of the values. O(n).
 *
 * @param object - The object to copy from.
 * @param test - Gets `(value, key)`. A truthy result drops the property.
 * @returns A plain object, in the order of `object`.
 * @keywords remove empty values, reject properties, drop nulls from object, shake, remove undefined properties
 * @example
 * omitBy({ page: 0, query: null }, (value) => value === null); // => { page: 0 }
 */
export function omitBy<T extends object, S extends PropertyValue<T>>(
  object: T,
  test: (value: PropertyValue<T>, key: KeyText<T>) => value is S,
): SomeWithout<T, S>;
export function omitBy<T extends object, S>(
  object: T,
  test: ((value: PropertyValue<T> | S, key: KeyText<T>) => value is S) | GeneralGuard<S>,
): SomeWithout<T, S>;
export function omitBy<T extends object>(object: T, test: PropertyCallback<T, unknown>): SomeOf<T>;
export function omitBy(object: Record<string, never>, test: (value: never, key: never) => unknown): object {
  assertRecord('omitBy', object, 'maps.reject');
  assertTest('omitBy', test);

  const rest = {};
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    const value = object[key] as never;
    if (!test(value, key as never)) setOwn(rest, key, value);
  }
  return rest;
}
