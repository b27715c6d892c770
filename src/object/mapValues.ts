import { assertFunction } from '../internal/checks/assertFunction';
import { setOwn } from '../internal/objects/setOwn';
import { assertObject } from '../internal/checks/assertObject';
import type { PropertyCallback, WithValues } from './internal/propertyTypes';

/**
 * Builds an object with the same keys and new values.
 *
 * It covers own enumerable string keys. The entries of a Map are not properties: use {@link maps.mapValues} for those. O(n).
 *
 * @param object - The object to read.
 * @param fn - Gets `(value, key)`, and gives the new value.
 * @returns A plain object, in the order of `object`.
 * @example
 * mapValues({ oat: [3, 1], rye: [] }, (fields) => fields.length); // => { oat: 2, rye: 0 }
 */
export function mapValues<T extends object, V>(object: T, fn: PropertyCallback<T, V>): WithValues<T, V> {
  assertObject('mapValues', object);
  assertFunction('mapValues', fn);
  const mapped = {};

  for (const key of Object.keys(object)) setOwn(mapped, key, fn(object[key as never], key as never));
  return mapped as WithValues<T, V>;
}
