import { assertFunction } from '../internal/checks/assertFunction';
import { assertObject } from '../internal/checks/assertObject';
import type { KeyText, PropertyCallback, PropertyValue } from './internal/propertyTypes';

/**
 * Copies the properties that fail a test: just those that {@link pickBy} leaves out.
 *
 * It looks at own enumerable string keys. A type guard, such as {@link isNil}, takes its type out of the values. O(n).
 *
 * @param object - The object to copy from.
 * @param test - Gets `(value, key)`. A truthy result drops the property.
 * @returns A plain object, in the order of `object`.
 * @example
 * omitBy({ page: 0, query: null }, (value) => value === null); // => { page: 0 }
 */
export function omitBy<T extends object, S>(
  object: T,
  test: (value: PropertyValue<T> | S, key: KeyText<T>) => value is S,
): string extends keyof T ? { [K in keyof T]: Exclude<T[K], S> } : { [K in keyof T]?: Exclude<T[K], S> };
export function omitBy<T extends object>(
  object: T,
  test: PropertyCallback<T, unknown>,
): string extends keyof T ? T : Partial<T>;
export function omitBy(object: Record<string, never>, test: (value: never, key: never) => unknown): object {
  assertObject('omitBy', object);
  assertFunction('omitBy', test, 'test');
  return Object.fromEntries(Object.entries(object).filter(([key, value]) => !test(value, key as never)));
}
