import type { PropertyAt, PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { assertRecord } from '../internal/objects/assertRecord';
import { setOwn } from '../internal/objects/ownKeys';
import type { PropertyCallback, PropertyValue, WithValues } from './internal/propertyTypes';

/**
 * Builds an object with the same keys and new values.
 *
 * It covers own enumerable string keys. The entries of a Map are not properties: use {@link maps.mapValues} for those. O(n).
 *
 * @param object - The object to read.
 * @param fn - Gets `(value, key)`, and gives the new value. Or it names the property of each value to take.
 * @returns A plain object, in the order of `object`.
 * @keywords map over object, transform values, mapObjIndexed, dict comprehension
 * @example
 * mapValues({ oat: [3, 1], rye: [] }, (fields) => fields.length); // => { oat: 2, rye: 0 }
 * mapValues({ oat: { kg: 4 }, rye: { kg: 2 } }, 'kg'); // => { oat: 4, rye: 2 }
 */
export function mapValues<T extends object, const P = keyof PropertyValue<T>>(
  object: T,
  name: PropertyName<PropertyValue<T>, P>,
): WithValues<T, PropertyAt<PropertyValue<T>, P>>;
export function mapValues<T extends object, V>(object: T, fn: PropertyCallback<T, V>): WithValues<T, V>;
export function mapValues<T extends object, V>(
  object: T,
  fn: PropertyCallback<T, V> | PropertyName<unknown>,
): WithValues<T, V> {
  assertRecord('mapValues', object, 'maps.mapValues');
  if (typeof fn !== 'function') return mapValues(object, readerOf<V>('mapValues', fn));

  const mapped = {};
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    setOwn(mapped, key, fn(object[key as never], key as never));
  }
  return mapped as WithValues<T, V>;
}
