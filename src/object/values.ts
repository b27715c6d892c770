import { assertRecord } from '../internal/objects/assertRecord';
import type { PropertyValue } from './internal/propertyTypes';

/**
 * Lists the values of an object's own enumerable string keys.
 *
 * They come in the order of {@link keys}. Unlike `Object.values`, it gives a typed result for an interface. O(n).
 *
 * @param object - The object to read. A `length` property does not make it an array.
 * @returns One value per key.
 * @keywords property values, object to array, Object.values, maps.Values
 * @example
 * values({ length: 2, girth: 9 }); // => [2, 9]
 */
export function values<T extends object>(object: T): PropertyValue<T>[] {
  assertRecord('values', object, '[...map.values()]');
  return Object.values(object);
}
